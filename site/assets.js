// The files of this build: beside the bundles on a site, or inside the page in repetend.html.
import { fromBase64, toBase64 } from "./base64.js";

/** @typedef {Record<string, string>} Inlined  each file gzipped, in base64 */

const INLINED_AT = "https://inlined.invalid/";
const scope = /** @type {{inlined?: Inlined}} */ (globalThis);
const store = globalThis.document?.getElementById("inlined");
if (store) scope.inlined = JSON.parse(store.textContent ?? "");

export const isSingleFile = Boolean(scope.inlined);

/** @param {string} path */
export function assetUrl(path) {
  return isSingleFile ? INLINED_AT + path : new URL(path, import.meta.url).href;
}

/** @param {string} path */
export async function fetchAsset(path) {
  const response = scope.inlined ? unpack(scope.inlined[path], path) : await fetch(assetUrl(path));
  if (!response.ok) throw new Error(`${path} is missing (HTTP ${response.status})`);
  return response;
}

/**
 * @param {string | undefined} packed
 * @param {string} path
 */
function unpack(packed, path) {
  if (packed === undefined) return new Response(null, { status: 404 });
  const body = fromBase64(packed).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(body, {
    headers: path.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : {},
  });
}

/** @param {string} path */
export async function moduleUrl(path) {
  if (!isSingleFile) return assetUrl(path);
  return `data:text/javascript;base64,${await toBase64(await (await fetchAsset(path)).blob())}`;
}

/** Pyodide fetches its own files, so in the single file its fetches are answered from within. */
export function answerFetches() {
  if (isSingleFile) globalThis.fetch = (url) => fetchAsset(String(url).slice(INLINED_AT.length));
}

export function startWorker() {
  if (!isSingleFile) return new Worker(assetUrl("worker.js"), { type: "module" });
  // From a disk, only a small data: address can start a worker. It then imports the real one.
  const boot = `onmessage = ({ data }) => { self.inlined = data.inlined; import(data.url).catch(reportError); };`;
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(boot)}`, { type: "module" });
  moduleUrl("worker.js").then((url) => worker.postMessage({ url, inlined: scope.inlined }));
  return worker;
}
