// Files and long texts do not fit in a link. They stay in this browser, and the link names them.
import { createStore, delMany, get, keys, set } from "idb-keyval";

/** @typedef {{name: string, content: Blob | string}} Kept */

const MOST_KEPT = 12;
/** @type {Map<string, Kept>} */
const thisVisit = new Map();
const store = createStore("repetend-inputs", "inputs");

/**
 * @param {Kept} input
 * @returns {Promise<string>} its key, which sorts by age
 */
export async function keep(input) {
  const key = `${Date.now().toString(36)}-${input.name}`;
  thisVisit.set(key, input);
  try {
    await set(key, input, store);
    await delMany((await keys(store)).slice(0, -MOST_KEPT), store);
  } catch {
    // Storage may be full or forbidden. The input then lasts until a reload.
  }
  return key;
}

/**
 * @param {string} key
 * @returns {Promise<Kept | undefined>}
 */
export async function recall(key) {
  try {
    return thisVisit.get(key) ?? (await get(key, store));
  } catch {
    return undefined;
  }
}

/** @param {string} key */
export function nameIn(key) {
  return key.slice(key.indexOf("-") + 1);
}
