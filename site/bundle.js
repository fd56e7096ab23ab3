// Bundles the page, its styles, the workers and the notebook's player into the folder that is named.
import { build } from "esbuild";

// Pyodide needs a module worker, which Firefox has from version 114. guard.js names the same ones.
const OLDEST_BROWSERS = ["chrome112", "edge112", "firefox114", "ios16.4", "safari16.4"];
const shared = { outdir: process.argv[2], minify: true, logLevel: "warning" };

await Promise.all([
  build({
    ...shared,
    entryPoints: {
      main: "main.js",
      worker: "worker/worker.js",
      editor: "editor.js",
      styles: "styles/index.css",
    },
    bundle: true,
    format: "esm",
    target: OLDEST_BROWSERS,
    loader: { ".woff2": "file" },
  }),
  build({
    ...shared,
    entryPoints: [
      { in: "notebook/main.js", out: "notebook" },
      { in: "styles/notebook.css", out: "notebook" },
    ],
    bundle: true,
    format: "esm",
    target: OLDEST_BROWSERS,
    loader: { ".woff2": "dataurl" },
  }),
  build({
    ...shared,
    entryPoints: { sw: "offline/service-worker.js" },
    bundle: true,
    format: "iife",
    target: OLDEST_BROWSERS,
  }),
  build({ ...shared, entryPoints: ["guard.js"], target: "es5" }),
]);
