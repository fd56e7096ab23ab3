// What the page and the service worker must agree on. A scope is the address of the site's folder.
import { verbatim } from "../messages.js";

/**
 * A cache is named by this and the version of its build.
 * @param {string} scope
 */
export function cachePrefix(scope) {
  return verbatim(`repetend ${scope} `);
}

/**
 * @param {string} url
 * @param {string} scope
 */
export function isPage(url, scope) {
  return [scope, `${scope}index.html`].includes(url.split(/[?#]/)[0]);
}
