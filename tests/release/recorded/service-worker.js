// Keeps one whole build. The build puts `const BUILD = {version, files}` before this text.

/** @type {{version: string, files: string[]}} */
// @ts-expect-error
const { version, files } = BUILD;
const worker = /** @type {any} */ (self);
const PREFIX = `repetend ${worker.registration.scope} `;
const NETWORK_PATIENCE_MS = 3000;

async function install() {
  const page = await fetch("./", { cache: "no-cache" });
  if (!(await page.clone().text()).includes(version)) throw new Error("The site has changed again");
  const cache = await caches.open(PREFIX + version);
  await cache.addAll(files);
  await cache.put("./", page); // Last, so that it marks the cache as whole.
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== PREFIX + version,
  );
  // The build before stays, for pages that are still open on it.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The page comes from the network if it can, so that a new deployment shows at once. */
async function page() {
  const kept = await caches.match("./", { cacheName: PREFIX + version });
  const signal = kept && AbortSignal.timeout(NETWORK_PATIENCE_MS);
  try {
    const response = await fetch("./", { cache: "no-cache", signal });
    if (!response.ok && kept) return kept;
    return new Response(await response.blob(), response);
  } catch {
    return kept ?? Response.error();
  }
}

/** @param {Request} request */
async function asset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const path = event.request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (!event.request.url.startsWith(worker.registration.scope)) return;
  if (path === "" || path === "index.html") event.respondWith(page());
  else if (path.startsWith("assets/")) event.respondWith(asset(event.request));
});
