// The algorithm as an outline. Each line of pseudocode unfolds into its Python, and each function
// that decides opens under the lines that call it.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { rich, termed } from "../panels/rich.js";
import { pythonLines } from "./python-lines.js";

/**
 * @import {Listing, Part, Source} from "../frame-types.js"
 * @import {TemplateResult} from "lit-html"
 */

const INDENT = 4;

/** What the reader has unfolded. It stays so from step to step. @type {Set<string>} */
const unfolded = new Set();

export class Outline {
  /**
   * @param {Source} source
   * @param {() => void} redraw
   */
  constructor(source, redraw) {
    this.source = source;
    this.redraw = redraw;
  }

  view() {
    const { listings, twin, inexact } = this.source;
    const aside = inexact
      ? say("A shortcut is running in place of this code. It may choose differently.")
      : say("A faster twin of this code is running. It gives the same steps.");
    return html`${twin ? html`<p class="aside twin">${words(aside)}</p>` : nothing}
      <div class="scrolls outline" tabindex="0" role="group" aria-label=${say("Pseudocode and Python")}>
        ${listings.map((listing, at) => (listing.parts.length ? this.#section(listing, at) : nothing))}
      </div>`;
  }

  /**
   * @param {Listing} listing
   * @param {number} number
   */
  #section(listing, number) {
    const { line, part } = this.source;
    const key = `${listing.file}:${listing.first}`;
    const isOpening = number === 0 && part === 0 && line === undefined;
    const isOpen = isOpening || unfolded.has(key);
    const head = { first: 0, stop: firstComment(listing), outdent: 0 };
    return html`<button class="fold name" translate="no" aria-expanded=${isOpen} 
        @click=${this.#toggle(key)}>${listing.name}<small>${number === 0 || isOpen ? listing.file : nothing}</small></button>
      ${isOpen ? this.#code(listing, head, key) : nothing}
      <ol class="pseudocode">
        ${listing.parts.map((each, at) => this.#part(listing, number, each, at))}
      </ol>`;
  }

  /**
   * @param {Listing} listing
   * @param {number} number the listing's
   * @param {Part} part
   * @param {number} at
   */
  #part(listing, number, part, at) {
    const { source } = this;
    const key = `${listing.file}:${listing.first + part.first}`;
    const isLit = number === source.listing && at === source.part;
    const isCaller = source.callers?.some(([caller, its]) => caller === number && its === at);
    const lit = isLit ? source.line : undefined;
    const isOpen = lit !== undefined || unfolded.has(key);
    const lines = { first: part.first, stop: part.stop, outdent: INDENT, lit };
    const said = termed(part.words, true);
    const words = part.off ? html`<s>${said}</s> <b>${say("(switched off)")}</b>` : said;
    return html`<li class=${isLit ? "lit" : nothing}>
      <button class="fold ${isCaller ? "caller" : ""}" .style=${`--depth: ${part.depth}`}
        aria-current=${isLit ? "step" : nothing} aria-expanded=${isOpen}
        @click=${this.#toggle(key)}>${words}</button>
      ${isOpen ? this.#code(listing, lines, key, isLit ? this.#locals() : nothing) : nothing}
    </li>`;
  }

  /**
   * @param {Listing} listing
   * @param {{first: number, stop: number, outdent: number, lit?: number}} lines
   * @param {string} key
   * @param {unknown} [locals]
   * @returns {TemplateResult}
   */
  #code(listing, lines, key, locals = nothing) {
    const { listings } = this.source;
    const openers = listing.calls
      .filter(({ line }) => lines.first <= line && line < lines.stop)
      .filter((call) => listings[call.listing].parts.length === 0)
      .map((call) => {
        const inner = `${key}>${call.name}`;
        return { call, inner, isOpen: unfolded.has(inner), toggle: this.#toggle(inner) };
      });
    const opened = new Map(
      openers.filter(({ isOpen }) => isOpen).map(({ call, inner }) => [inner, call.listing]),
    );
    return html`${pythonLines(listing, lines, openers)}${locals}
      ${[...opened].map(([inner, number]) => {
        const whole = { first: 0, stop: Number.POSITIVE_INFINITY, outdent: 0 };
        return html`<div class="decider">${this.#code(listings[number], whole, inner)}</div>`;
      })}`;
  }

  #locals() {
    const { locals } = this.source;
    if (!locals) return nothing;
    return html`<dl class="locals" translate="no">
      ${locals.map(([name, value]) => html`<div><dt>${name}</dt><dd>${rich(value)}</dd></div>`)}
    </dl>`;
  }

  /** @param {string} key */
  #toggle(key) {
    return () => {
      if (!unfolded.delete(key)) unfolded.add(key);
      this.redraw();
    };
  }
}

/** @param {Listing} listing */
function firstComment({ code }) {
  return code.split("\n").findIndex((line) => line.trimStart().startsWith("#:"));
}

/** @type {WeakMap<Element, Source | undefined>} */
const revealed = new WeakMap();

/**
 * Scroll the pane, and only the pane, to what is lit. Once a step: the reader may scroll away.
 * @param {import("../panels/root.js").Root} root
 * @param {Source | undefined} source
 */
export function revealLitLine(root, source) {
  const lit = root.querySelector(".outline .lit");
  const pane = lit?.closest(".outline");
  if (!lit || !pane?.clientHeight || revealed.get(pane) === source) return;
  revealed.set(pane, source);
  const [inner, outer] = [lit.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
  }
}
