// Symbols run from left to right, as on the tapes, but a word keeps its own direction.
// Unicode's own marks say so in HTML, in SVG and in an exported picture alike.

const RIGHT_TO_LEFT =
  "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]";
const ANY = new RegExp(RIGHT_TO_LEFT, "u");
const RUN = new RegExp(`${RIGHT_TO_LEFT}(?:${RIGHT_TO_LEFT}|\\p{M})*`, "gu");
const [LEFT_TO_RIGHT_ISOLATE, OWN_DIRECTION_ISOLATE, END_ISOLATE] = "\u2066\u2068\u2069";
const [OVERRIDE, END_OVERRIDE] = "\u202d\u202c";

let symbolsAreWords = false;

/** @param {boolean} areWords whether the symbols that are drawn from now on are words */
export function readAsWords(areWords) {
  symbolsAreWords = areWords;
}

/** @param {string} symbol */
function directedSymbol(symbol) {
  return ANY.test(symbol) ? OWN_DIRECTION_ISOLATE + symbol + END_ISOLATE : symbol;
}

/** @param {string} text which may hold several symbols */
export function directed(text) {
  if (!ANY.test(text)) return text;
  if (symbolsAreWords) return text.replace(/[^\s∘⋯]+/gu, directedSymbol);
  return text.replace(RUN, `${LEFT_TO_RIGHT_ISOLATE}${OVERRIDE}$&${END_OVERRIDE}${END_ISOLATE}`);
}

/** @param {import("../frame-types.js").Cell} cell */
export function directedCell({ text, shape = "symbol" }) {
  if (shape !== "symbol") return directed(text);
  // A cell stands apart, so it needs marks only to place the likes of a comma.
  return text.replace(RUN, "") ? directedSymbol(text) : text;
}
