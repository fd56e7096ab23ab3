// Copies the site's scripts to the folder that is named, with no template literals.
// Babel ends a template at its first inner backtick, and so misses messages in nested ones.
import { SITE, siteScripts } from "../../site/list-messages.js";
import { sitePackage } from "./packages.js";

await sitePackage("esbuild").build({
  absWorkingDir: SITE,
  entryPoints: siteScripts().map(([path]) => path),
  outdir: process.argv[2],
  supported: { "template-literal": false },
  charset: "utf8",
});
