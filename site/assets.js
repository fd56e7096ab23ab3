// The files of this build: beside the bundles on a site, or inside the page in repetend.html.
// Only scripts need the right type from their host, and every failure names its file.
import { fromBase64, toBase64 } from "./base64.js";
import { say } from "./messages.js";
import { looksLike } from "./signatures.js";

/** @typedef {Record<string, string>} Inlined  each file gzipped, in base64 */

const INLINED_AT = "https://inlined.invalid/";
const scope = /** @type {{inlined?: Inlined}} */ (globalThis);
const store = globalThis.document?.getElementById("inlined");
if (store) scope.inlined = JSON.parse(store.textContent ?? "");
const fetchFromHost = globalThis.fetch.bind(globalThis); // The worker replaces fetch.

export const isSingleFile = Boolean(scope.inlined);

/** @param {string} path */
export function assetUrl(path) {
  return isSingleFile ? INLINED_AT + path : new URL(path, import.meta.url).href;
}

/** @param {string} path */
export function unusable(path) {
  return new Error(say("{path} is blocked, missing or damaged", { path }));
}

/** @param {string} path of a gzipped text */
export async function readUnpacked(path) {
  const packed = new Blob([await readAsset(path)]).stream();
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).text();
}

/**
 * A file as a stream, whose content is still unchecked.
 * @param {string} path
 */
export async function fetchAsset(path) {
  const response = scope.inlined
    ? unpack(scope.inlined[path])
    : await fetchFromHost(assetUrl(path)).catch(() => undefined);
  if (!response) throw new Error(say("{path} is blocked, or its host is out of reach", { path }));
  if (!response.ok)
    throw new Error(
      say("{path} is blocked or missing (HTTP {status})", { path, status: response.status }),
    );
  return response;
}

/** @param {string} path */
export async function readAsset(path) {
  const content = await (await fetchAsset(path)).arrayBuffer().catch(() => undefined);
  if (!content || !looksLike(path, content)) throw unusable(path);
  return content;
}

/** @param {string} path */
export async function readText(path) {
  return new TextDecoder().decode(await readAsset(path));
}

/** @param {string | undefined} packed */
function unpack(packed) {
  if (packed === undefined) return new Response(null, { status: 404 });
  return new Response(fromBase64(packed).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} path */
async function inlinedScript(path) {
  return new Blob([await (await fetchAsset(path)).blob()], { type: "text/javascript" });
}

/** @param {Blob} script */
async function dataUrl(script) {
  return `data:${script.type};base64,${await toBase64(script)}`;
}

/**
 * A blob: address is short. Under a data: address, which holds the whole script, Pyodide takes
 * Firefox twice the time and memory. That kind is the fallback, for a browser that refuses a blob.
 * @param {string} path
 */
async function importInlined(path) {
  const script = await inlinedScript(path);
  return import(URL.createObjectURL(script)).catch(async () => import(await dataUrl(script)));
}

/**
 * @param {string} path
 * @param {string} name of the export that is wanted
 */
export async function importAsset(path, name) {
  const loading = isSingleFile ? importInlined(path) : import(assetUrl(path));
  const module = await loading.catch(() => undefined);
  if (!module?.[name]) throw unusable(path);
  return module[name];
}

export function startWorker() {
  if (!("WebAssembly" in globalThis))
    throw new Error(say("this browser has WebAssembly switched off"));
  if (isSingleFile) return startInlinedWorker();
  if (origin === "null") throw new Error(say("the sandbox of this iframe needs allow-same-origin"));
  return new Worker(assetUrl("worker.js"), { type: "module" });
}

/** From a disk, only a small data: address can start a worker. It then imports the real one. */
function startInlinedWorker() {
  const boot = `onmessage = ({ data }) => { self.inlined = data.inlined; import(data.url).catch(reportError); };`;
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(boot)}`, { type: "module" });
  inlinedScript("worker.js")
    .then(dataUrl)
    .then((url) => worker.postMessage({ url, inlined: scope.inlined }));
  return worker;
}
