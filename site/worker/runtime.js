import { assetUrl, fetchAsset } from "../assets.js";

/** Pyodide, with our wheel installed. */
export async function startPython() {
  // loadPyodide never settles if its .wasm fails to load, so watch for that apart.
  const broken = new Promise((_, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (source, imports) => {
      const instance = instantiate(source, imports);
      instance.catch(reject);
      return instance;
    };
  });
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = await import(assetUrl("python/pyodide.mjs"));
  const loading = loadPyodide({ indexURL: assetUrl("python/") });
  const wheels = await (await fetchAsset("python/wheels.json")).json();
  const micropip = await (await fetchAsset(`python/${wheels.micropip}`)).arrayBuffer();
  await Promise.race([loading, broken]);
  const python = await loading;
  python.unpackArchive(micropip, "wheel");
  await python.pyimport("micropip").install(assetUrl(`python/${wheels.ours}`));
  return python;
}
