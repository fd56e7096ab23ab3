// The service worker's caches. Each holds one whole build, or does not exist.
import { looksLike } from "../signatures.js";
import { cachePrefix } from "./names.js";

/** @type {{version: string, files: string[], hashes: Record<string, string>}} */
// @ts-expect-error The build puts `const BUILD = …` before the service worker.
const { version, files, hashes } = BUILD;
/** @type {string} */
export const scope = /** @type {any} */ (self).registration.scope;
const PREFIX = cachePrefix(scope);
const cacheName = PREFIX + version;
const OF_ANY_BUILD = /^assets\/[0-9a-f]{12}\/[^?]+$/;

/** @param {string} url */
export function isAsset(url) {
  const path = url.slice(scope.length);
  return url.startsWith(scope) && (files.includes(path) || OF_ANY_BUILD.test(path));
}

/** @param {string} url */
export function keptAsset(url) {
  const build = url.slice(scope.length).split("/")[1];
  return caches.match(url, { cacheName: PREFIX + build, ignoreVary: true });
}

export function keptPage() {
  return caches.match(scope, { cacheName, ignoreVary: true });
}

export async function keepBuild() {
  if (await keptPage()) return;
  // Some hosts have no page for a folder, or list its files.
  const page = await fetchPage("./").catch(() => fetchPage("index.html"));
  const responses = await Promise.all(files.map(fetchFile));
  const cache = await caches.open(cacheName);
  try {
    await Promise.all(files.map((file, at) => cache.put(file, responses[at])));
    await cache.put(scope, page); // Last, so that it marks the cache as whole.
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
}

/** The build before stays, for pages that are still open on it. */
export async function dropOldBuilds() {
  const older = (await ourCaches()).filter((name) => name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
}

export async function dropAllBuilds() {
  await Promise.all((await ourCaches()).map((name) => caches.delete(name)));
}

async function ourCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** @param {string} path */
async function fetchPage(path) {
  const response = await fetch(path, { cache: "no-cache" });
  const isThisBuilds = response.ok && (await response.clone().text()).includes(`/${version}/`);
  if (!isThisBuilds) throw new TypeError(`${path} is not the page of this build`);
  return withoutRedirect(response);
}

/** @param {string} path */
async function fetchFile(path) {
  const response = await fetch(path, { integrity: hashes[path] });
  const type = response.headers.get("Content-Type") ?? "";
  const isUsable =
    response.ok &&
    (!path.endsWith(".js") || /(java|ecma)script/i.test(type)) &&
    looksLike(path, await response.clone().arrayBuffer());
  if (!isUsable) throw new TypeError(`${path} is blocked, missing or damaged`);
  return withoutRedirect(response);
}

/**
 * A browser refuses to open a page from a response that was redirected.
 * @param {Response} response
 */
function withoutRedirect(response) {
  return response.redirected ? new Response(response.body, response) : response;
}
