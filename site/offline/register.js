import { assetUrl, isSingleFile } from "../assets.js";
import { cachePrefix, isPage } from "./names.js";

const WHILE_WAITING_MS = 500;
const ONCE_READY_MS = 3000;
let hasStarted = false;

export function isReadyOffline() {
  return document.documentElement.dataset.offline === "ready";
}

/**
 * Cache the whole site, where the browser allows it. The page works without.
 * @param {() => void} onChange
 */
export async function prepareOffline(onChange) {
  if (hasStarted) return;
  hasStarted = true;
  const show = (/** @type {boolean} */ isReady) => {
    if (isReady === isReadyOffline()) return;
    if (isReady) document.documentElement.dataset.offline = "ready";
    else delete document.documentElement.dataset.offline;
    onChange();
  };
  // The single file needs no cache on a disk, and has none on a host.
  if (isSingleFile) return show(!location.protocol.startsWith("http"));
  const scope = new URL(".", location.href).href;
  if (!isPage(location.href, scope)) return;
  try {
    await register(scope);
    // The cache can go again: the browser, or another program of this origin, may clear it.
    for (;;) {
      show(await isKept(scope));
      const pause = isReadyOffline() ? ONCE_READY_MS : WHILE_WAITING_MS;
      await new Promise((resume) => setTimeout(resume, pause));
    }
  } catch {
    show(false);
  }
}

/** @param {string} scope */
async function register(scope) {
  // With no network, registering fails even though an earlier visit did it.
  const registration = (await ours(scope)) ?? (await navigator.serviceWorker.register("sw.js"));
  registration.update().catch(() => {});
  registration.active?.postMessage("keep");
}

/**
 * The nearest registration may be another program's, with a scope that encloses ours.
 * @param {string} scope
 */
async function ours(scope) {
  const nearest = await navigator.serviceWorker.getRegistration(scope);
  const isOurs = nearest?.scope === scope && nearest.active?.scriptURL === `${scope}sw.js`;
  return isOurs ? nearest : undefined;
}

/** @param {string} scope */
async function isKept(scope) {
  const registration = await ours(scope);
  if (!registration || registration.installing || registration.waiting) return false;
  if (navigator.serviceWorker.controller !== registration.active) return false;
  const version = assetUrl(".").split("/").at(-2);
  return Boolean(await caches.match(scope, { cacheName: cachePrefix(scope) + version }));
}
