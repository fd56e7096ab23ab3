// A browser that translates the page swaps our text nodes for its own, and never sees an edit to
// ours. So words that change are not edited: the element that holds them is built again.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";

/** @param {import("lit-html").TemplateResult} element built again when any value in it changes */
export function afresh(element) {
  return keyed(JSON.stringify(element.values), element);
}

/** @param {string | undefined} text */
export function words(text) {
  return keyed(text, html`<span>${text}</span>`);
}
