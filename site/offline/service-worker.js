// Answers for the page and its assets when the host cannot, and leaves every other request alone.
import {
  dropAllBuilds,
  dropOldBuilds,
  isAsset,
  keepBuild,
  keptAsset,
  keptPage,
  scope,
} from "./kept-builds.js";
import { isPage } from "./names.js";

/** @typedef {"here" | "gone" | "unknown"} Presence */

const worker = /** @type {any} */ (self);
const NETWORK_PATIENCE_MS = 3000;
const ASKS_FOR_A_LOGIN = [401, 403, 407];

/**
 * The status of a host that is busy, or of a gateway to one that is down.
 * @param {number} status
 */
function meansDown(status) {
  return status === 408 || status === 429 || status >= 502;
}

/**
 * The site is gone when its host answers, but no longer with a service worker of ours.
 * @returns {Promise<Presence>}
 */
async function lookForSite() {
  try {
    const response = await fetch("sw.js", { cache: "no-cache", redirect: "manual" });
    const { ok, status } = response;
    if (ok) return /const BUILD ?= ?\{/.test(await response.text()) ? "here" : "gone";
    const isNoAnswer = status >= 500 || meansDown(status) || ASKS_FOR_A_LOGIN.includes(status);
    return isNoAnswer ? "unknown" : "gone";
  } catch {
    return "unknown";
  }
}

/** @param {Presence} presence */
async function leaveIfGone(presence) {
  if (presence !== "gone") return;
  await dropAllBuilds();
  await worker.registration.unregister();
}

/**
 * The page comes from the network if it can, so that a new deployment shows at once.
 * @param {Request} request
 * @param {Promise<Presence>} looking
 */
async function page(request, looking) {
  const answer = fetch(request, { cache: "no-cache" });
  /** @type {Promise<undefined>} */
  const deadline = new Promise((giveUp) => setTimeout(giveUp, NETWORK_PATIENCE_MS));
  const status = await Promise.race([statusOnceWhole(answer), deadline]);
  if (status !== undefined && status < 500 && !meansDown(status)) return answer;
  const presence = await Promise.race([looking, deadline]);
  if (presence === "gone") return answer;
  const mayBeAnothersError = status !== undefined && !meansDown(status) && presence !== "here";
  return mayBeAnothersError ? answer : ((await keptPage()) ?? answer);
}

/** @param {Promise<Response>} answer */
async function statusOnceWhole(answer) {
  try {
    const response = await answer;
    await response.clone().arrayBuffer();
    return response.status;
  } catch {
    return undefined;
  }
}

/** @param {Request} request */
async function asset(request) {
  return (await keptAsset(request.url).catch(() => undefined)) ?? fetch(request);
}

/**
 * @param {string} type
 * @param {() => Promise<unknown>} work
 */
function on(type, work) {
  worker.addEventListener(type, (/** @type {any} */ event) => event.waitUntil(work()));
}

on("install", () => keepBuild().then(() => worker.skipWaiting()));
on("activate", () => dropOldBuilds().then(() => worker.clients.claim()));
// A page asks at each visit, since the cache may have been cleared, or a forced reload passed us by.
on("message", () => keepBuild().then(() => worker.clients.claim()));

worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { request } = /** @type {{request: Request}} */ (event);
  const isGet = request.method === "GET";
  if (request.mode === "navigate") {
    const looking = lookForSite();
    event.waitUntil(looking.then(leaveIfGone));
    if (isGet && isPage(request.url, scope)) event.respondWith(page(request, looking));
  } else if (isGet && isAsset(request.url)) event.respondWith(asset(request));
});
