// Finds the messages of the site's scripts with a real parser, since Babel's loses its way in
// nested templates. As a program, it writes them to the file that is named.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as ts from "typescript/ast";
import { API } from "typescript/sync";

export const SITE = import.meta.dirname;
export const FORMS = new Map([
  ["say", 1],
  ["sayN", 2],
]);
const BUILD_SCRIPTS = ["bundle.js", "list-messages.js", "precompile.js"];

/** The site's own scripts, by their paths in it. */
export function siteScripts(folder = "") {
  return readdirSync(join(SITE, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : siteScripts(`${path}/`);
    const runsInBrowser = path.endsWith(".js") && !BUILD_SCRIPTS.includes(path);
    return runsInBrowser ? [[path, readFileSync(join(SITE, path), "utf8")]] : [];
  });
}

/** For each [path, code]: what `find` lists in its nodes, each with its path and line. */
export function findIn(scripts, find) {
  const api = new API({ cwd: SITE });
  try {
    return scripts.map(([path, code]) => {
      const all = [];
      const visit = (node) => {
        for (const found of find(node))
          all.push({ path, line: code.slice(0, node.getStart()).split("\n").length, found });
        node.forEachChild(visit);
      };
      visit(api.createSourceFile(join(SITE, path), code).sourceFile);
      return all;
    });
  } finally {
    api.close();
  }
}

export function isMessage(node) {
  return FORMS.has(nameOf(node));
}

export function formsOf(call) {
  return [...call.arguments].slice(0, FORMS.get(nameOf(call)));
}

/** The name of the function that a node calls, if it is a call. */
export function nameOf(node) {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return "";
  return (node.expression.name ?? node.expression).text ?? "";
}

if (import.meta.main) {
  const textsOf = (node) => (isMessage(node) ? [formsOf(node).map((form) => form.text)] : []);
  writeFileSync(process.argv[2], JSON.stringify(findIn(siteScripts(), textsOf).flat()));
}
