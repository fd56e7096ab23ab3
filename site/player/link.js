// The text of a link: #/LESSON?name=value&…
import { say } from "../messages.js";

/**
 * @import {Values} from "./catalogue.js"
 * @typedef {{path: string[], values: Values, problems: string[]}} Address
 */

/**
 * @param {string} hash
 * @returns {Address}
 */
export function parseLink(hash) {
  const [, path = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const problems = query
    .split("&")
    .filter((pair) => !decodes(pair))
    .map((pair) =>
      say("The link has a broken percent-escape in {name}. Check it.", {
        name: quoted(pair.split("=")[0]),
      }),
    );
  const values = Object.fromEntries(new URLSearchParams(query));
  return { path: path.split("/").filter(Boolean), values, problems };
}

/**
 * @param {string} path
 * @param {Values} values
 */
export function formatLink(path, values) {
  const query = new URLSearchParams(values).toString().replaceAll("+", "%20");
  return `#/${path}${query && "?"}${query}`;
}

/** @param {string} text */
export function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** @param {string} text */
function decodes(text) {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
