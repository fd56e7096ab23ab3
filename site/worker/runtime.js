import { answerFetches, assetUrl, fetchAsset, isSingleFile, moduleUrl } from "../assets.js";

// Starting up and replaying both make many objects and little garbage.
const OBJECTS_BETWEEN_COLLECTIONS = 200_000;

/** Pyodide, with our wheel installed. */
export async function startPython() {
  answerFetches();
  // loadPyodide never settles if its .wasm fails to load, so watch for that apart.
  const broken = new Promise((_, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (source, imports) => {
      const instance = instantiate(source, imports);
      instance.catch(reject);
      return instance;
    };
  });
  const [python, wheel] = await Promise.race([Promise.all([loadCore(), fetchWheel()]), broken]);
  python.pyimport("gc").set_threshold(OBJECTS_BETWEEN_COLLECTIONS);
  python.FS.writeFile(`/tmp/${wheel.name}`, new Uint8Array(wheel.bytes));
  await python.pyimport("micropip").install.callKwargs(`emfs:/tmp/${wheel.name}`, { deps: false });
  return /** @type {import("pyodide").PyodideAPI} */ (python);
}

async function loadCore() {
  const { loadPyodide } = await import(await moduleUrl("python/pyodide.mjs"));
  const inner = isSingleFile && (await import(await moduleUrl("python/pyodide.asm.mjs")));
  return loadPyodide({
    indexURL: assetUrl("python/"),
    createPyodideModule: inner ? inner.default : undefined,
  });
}

async function fetchWheel() {
  const name = await (await fetchAsset("python/wheel.txt")).text();
  return { name, bytes: await (await fetchAsset(`python/${name}`)).arrayBuffer() };
}
