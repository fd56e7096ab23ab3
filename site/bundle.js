// Bundles the page, its styles and the worker into the folder that is named.
import { build } from "esbuild";

await build({
  entryPoints: {
    main: "main.js",
    worker: "worker/worker.js",
    editor: "editor.js",
    styles: "styles/index.css",
  },
  outdir: process.argv[2],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".woff2": "file" },
  logLevel: "warning",
});
