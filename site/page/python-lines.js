// Lines of Python, coloured, in which the name of a function that decides is a button.
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { html, nothing } from "lit-html";

/**
 * @import {Call, Listing} from "../frame-types.js"
 * @typedef {{text: string, classes: string}} Token
 * @typedef {{call: Call, isOpen: boolean, toggle: () => void}} Opener
 */

/** @type {Map<string, Token[][]>} */
const highlighted = new Map();

/**
 * @param {Listing} listing
 * @param {{first: number, stop: number, outdent: number, lit?: number}} which
 * @param {Opener[]} openers
 */
export function pythonLines(listing, { first, stop, outdent, lit }, openers) {
  const lines = tokensOf(listing.code)
    .slice(first, stop)
    .map((tokens, offset) => {
      const at = first + offset;
      const here = openers.filter(({ call }) => call.line === at);
      return html`<li aria-current=${at === lit ? "step" : nothing}>${tokens.map((token, place) =>
        drawn(place ? token : { ...token, text: withoutIndent(token.text, outdent) }, here),
      )}</li>`;
    });
  return html`<ol class="python" translate="no">${lines}</ol>`;
}

/**
 * @param {string} text
 * @param {number} spaces
 */
function withoutIndent(text, spaces) {
  return text.slice(Math.min(spaces, text.length - text.trimStart().length));
}

/**
 * @param {Token} token
 * @param {Opener[]} openers
 */
function drawn({ text, classes }, openers) {
  const opener = classes.includes("Name") && openers.find(({ call }) => call.name === text);
  if (opener)
    return html`<button class="call" aria-expanded=${opener.isOpen} @click=${opener.toggle}>${text}</button>`;
  return classes ? html`<span class=${classes}>${text}</span>` : text;
}

/** @param {string} code */
function tokensOf(code) {
  const known = highlighted.get(code);
  if (known) return known;
  /** @type {Token[][]} */
  const lines = [[]];
  highlightCode(
    code,
    parser.parse(code),
    classHighlighter,
    (text, classes) => lines.at(-1)?.push({ text, classes }),
    () => lines.push([]),
  );
  highlighted.set(code, lines);
  return lines;
}
