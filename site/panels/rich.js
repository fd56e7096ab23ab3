// Text with cells and links in it.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { termSpelled, withTerms } from "../glossary/terms.js";
import { say, verbatim } from "../messages.js";
import { directed, directedCell } from "./direction.js";
import { goData, leadsToItsMaking } from "./go.js";

/** @import {Cell, Mark, Rich} from "../frame-types.js" */

const COLOURS = 6;
/** A spring, from the left end of a box of 12 by 10 to its right end. */
const SPRING = "M0 5h1l1.25 -4l2.5 8l2.5 -8l2.5 8l1.25 -4h1";

/** @param {{colour?: number, mark?: Mark}} item */
export function paint({ colour, mark }) {
  return `${colour === undefined ? "" : verbatim(`coloured c${colour % COLOURS}`)} ${mark ?? ""}`;
}

/** @param {Cell} cell */
export function cellClass(cell) {
  return verbatim(`cell ${cell.shape ?? "symbol"} ${paint(cell)}`);
}

/**
 * It is built again when it changes, for the reason that afresh.js gives.
 * @param {Rich | undefined} text
 * @param {boolean} focusable whether the keyboard can reach a cell, to light it
 * @returns {unknown}
 */
export function rich(text, focusable = false) {
  if (text === undefined) return nothing;
  // A link that stands alone keeps its button, and so the keyboard's place.
  if (typeof text !== "string" && "go" in text) return parts(text, focusable);
  return keyed(JSON.stringify(text), html`<span>${parts(text, focusable)}</span>`);
}

/**
 * Our own words, in which each term opens its definition.
 * @param {Rich | undefined} text
 * @param {boolean} isInControl
 */
export function termed(text, isInControl = false) {
  if (text === undefined) return nothing;
  /** @type {Set<string>} */
  const marked = new Set();
  const mark = (/** @type {string} */ words) =>
    withTerms(words, marked, isInControl).map((part) =>
      typeof part === "string" ? withGaps(part) : part,
    );
  return keyed(JSON.stringify(text), html`<span>${parts(text, false, mark)}</span>`);
}

/**
 * @param {Rich} text
 * @param {boolean} focusable
 * @param {(words: string) => unknown} draw
 * @returns {unknown}
 */
function parts(text, focusable, draw = withGaps) {
  if (typeof text === "string") return draw(directed(text));
  if ("length" in text) return Array.from(text, (part) => parts(part, focusable, draw));
  if ("go" in text) {
    const isWorded = typeof text.label === "string" && /\p{L} \p{L}/u.test(text.label);
    const hint = leadsToItsMaking(text.go) && !isWorded ? say("Watch this being made") : nothing;
    return html`<button class="link" data-go=${goData(text.go)} title=${hint} aria-label=${hint}>${rich(text.label)}</button>`;
  }
  const tabindex = focusable && text.key ? 0 : nothing;
  const content = ["pattern", "gap", "dash"].includes(text.shape ?? "")
    ? withGaps(directedCell(text))
    : directedCell(text);
  return html`<bdo dir="ltr" translate="no" class=${cellClass(text)} data-key=${text.key ?? nothing}
    tabindex=${tabindex}>${content}</bdo>`;
}

/**
 * In most fonts ∘ and ⋯ are as small as full stops, so they are drawn as on a tape.
 * @param {string} pattern
 */
function withGaps(pattern) {
  const parts = pattern.split(/([∘⋯])/);
  if (parts.length === 1) return pattern;
  return parts.map((part, at) => (at % 2 ? glyph(part) : part));
}

/** @param {string} sign */
function glyph(sign) {
  const term = termSpelled(sign) ?? nothing;
  if (sign === "∘") return html`<i class="ring" translate="no" data-term=${term}>∘</i>`;
  return html`<i class="stretch" translate="no" data-term=${term}><svg viewBox="0 0 12 10" aria-hidden="true"><path d=${SPRING} /></svg>⋯</i>`;
}

/**
 * @param {Rich | undefined} text
 * @returns {string}
 */
export function plain(text) {
  if (text === undefined || typeof text === "string") return text ?? "";
  if ("length" in text) return Array.from(text, plain).join("");
  return "go" in text ? plain(text.label) : text.text;
}
