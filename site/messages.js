// Every text that a reader sees is one whole message with named places, in the form that gettext's
// tools extract. So a message is a literal, and no call of say is written inside another.

/**
 * @typedef {string | number | object | symbol} Filling text, or anything that lit-html can draw
 */

/**
 * @template {Record<string, Filling>} Places
 * @typedef {Places[keyof Places] extends string | number ? string : string | Filling[]} Said
 */

/**
 * @typedef {{gettext(message: string): string,
 *   ngettext(one: string, many: string, n: number): string}} Translation
 */

/** @type {Translation} */
const ENGLISH = {
  gettext: (message) => message,
  ngettext: (one, many, n) => (n === 1 ? one : many),
};
/** A translated site sets this global before any other script runs. */
const { repetendTranslation: translation = ENGLISH } =
  /** @type {{repetendTranslation?: Translation}} */ (globalThis);
const PLACE = /\{(\w+)\}/;
const withSeparators = new Intl.NumberFormat("en").format;

/**
 * The message with its places filled: a string, or a list of parts if a place holds markup.
 * @template {Record<string, Filling>} [Places=Record<string, string>]
 * @param {string} message
 * @param {Places} [places]
 * @returns {Said<Places>}
 */
export function say(message, places) {
  return /** @type {Said<Places>} */ (filled(translation.gettext(message), places));
}

/**
 * The form of a message that suits a count, which fills the place {n}.
 * @template {Record<string, Filling>} [Places=Record<string, string>]
 * @param {string} one
 * @param {string} many
 * @param {number} n
 * @param {Places} [places]
 * @returns {Said<Places>}
 */
export function sayN(one, many, n, places) {
  return /** @type {Said<Places>} */ (filled(translation.ngettext(one, many, n), { ...places, n }));
}

/** @param {string[]} items at least one */
export function either(items) {
  return items.reduce((some, other) => say("{some} or {other}", { some, other }));
}

/**
 * Marks words that are never translated: a piece of code or a proper name.
 * @param {string} text
 */
export function verbatim(text) {
  return text;
}

/**
 * Only the message is split, so that braces in a reader's own text stay as they are.
 * @param {string} message
 * @param {Record<string, Filling>} places
 */
function filled(message, places = {}) {
  const parts = message.split(PLACE).map((part, at) => (at % 2 ? filling(part, places) : part));
  const isText = parts.every((part) => typeof part === "string");
  return isText ? parts.join("") : parts.filter((part) => part !== "");
}

/**
 * @param {string} name
 * @param {Record<string, Filling>} places
 */
function filling(name, places) {
  if (!Object.hasOwn(places, name)) throw new TypeError(`Nothing fills the place {${name}}.`);
  const value = places[name];
  if (typeof value !== "number") return value;
  return Number.isInteger(value) ? withSeparators(value) : String(value);
}
