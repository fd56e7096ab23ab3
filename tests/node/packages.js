import { createRequire } from "node:module";

/** Loads one of the site's packages, which node does not look for from this folder. */
export const sitePackage = createRequire(new URL("../../site/", import.meta.url));
