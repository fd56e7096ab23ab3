import { answerFetches, assetUrl, fetchAsset, isSingleFile, moduleUrl } from "../assets.js";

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
  const [python, wheels] = await Promise.race([Promise.all([loadCore(), fetchWheels()]), broken]);
  python.unpackArchive(wheels.micropip, "wheel");
  python.FS.writeFile(`/tmp/${wheels.name}`, new Uint8Array(wheels.ours));
  await python.pyimport("micropip").install.callKwargs(`emfs:/tmp/${wheels.name}`, { deps: false });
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

async function fetchWheels() {
  const names = await (await fetchAsset("python/wheels.json")).json();
  const bytes = async (/** @type {string} */ name) =>
    (await fetchAsset(`python/${name}`)).arrayBuffer();
  const [micropip, ours] = await Promise.all([bytes(names.micropip), bytes(names.ours)]);
  return { micropip, ours, name: names.ours };
}
