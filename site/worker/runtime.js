import { assetUrl, fetchAsset, importAsset, readAsset, readText, unusable } from "../assets.js";
import { say } from "../messages.js";

// Starting up and replaying both make many objects and little garbage.
const OBJECTS_BETWEEN_COLLECTIONS = 200_000;
const WASM = "python/pyodide.asm.wasm";
const LIBRARY = "python/python_stdlib.zip";
const WASM_TYPE = "application/wasm";

/** Pyodide, with our wheel installed. */
export async function startPython() {
  const [python, wheel] = await Promise.all([loadCore(), fetchWheel()]);
  python.pyimport("gc").set_threshold(OBJECTS_BETWEEN_COLLECTIONS);
  python.FS.writeFile(`/tmp/${wheel.name}`, new Uint8Array(wheel.bytes));
  await python.pyimport("micropip").install.callKwargs(`emfs:/tmp/${wheel.name}`, { deps: false });
  return python;
}

/**
 * Pyodide trusts a host's types, and hangs or names nothing when a file fails. So its files are
 * fetched here, all at once, and its own fetches are answered with them.
 * @returns {Promise<import("pyodide").PyodideAPI>}
 */
async function loadCore() {
  const files = {
    [assetUrl(WASM)]: fetchAsset(WASM).then(typedAsWasm),
    [assetUrl(LIBRARY)]: readAsset(LIBRARY).then((content) => new Response(content)),
  };
  globalThis.fetch = (url) => files[String(url)] ?? Promise.reject(unusable(String(url)));
  const loading = Promise.all([
    importAsset("python/pyodide.js", "loadPyodide"),
    importAsset("python/pyodide.asm.js", "default"),
    readText("python/pyodide-lock.json"),
  ]).then(([loadPyodide, createPyodideModule, lockFileContents]) =>
    loadPyodide({ indexURL: assetUrl("python/"), createPyodideModule, lockFileContents }),
  );
  const [python] = await Promise.all([loading, instantiation(), ...Object.values(files)]);
  return python;
}

/**
 * Browsers keep compiled code only for the host's own response, so a right one is left alone.
 * @param {Response} response
 */
function typedAsWasm(response) {
  if (response.headers.get("Content-Type") === WASM_TYPE) return response;
  return new Response(response.body, { headers: { "Content-Type": WASM_TYPE } });
}

/** Settles when Pyodide has instantiated its .wasm, or has failed to. */
function instantiation() {
  return new Promise((resolve, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (source, imports) => {
      const instance = instantiate(source, imports);
      instance.then(resolve, (error) => {
        reject(
          new Error(
            say("{path} is blocked, or cannot run here ({cause})", {
              path: WASM,
              cause: String(error.message),
            }),
          ),
        );
      });
      return instance;
    };
  });
}

async function fetchWheel() {
  const name = await readText("python/wheel.txt");
  return { name, bytes: await readAsset(`python/${name}`) };
}
