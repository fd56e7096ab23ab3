// Finds the course's terms in the player's words. The build finds them in the articles.
import { html } from "lit-html";

/** @import {Term} from "../player/catalogue.js" */

const IN_A_WORD = "0-9A-Z_a-z\\u00c0-\\u036f\\u0370-\\u03ff\\u1d00-\\u209f";

/** @type {Map<string, Term>} */
let byForm = new Map();
/** @type {RegExp | undefined} */
let pattern;
/** @type {string | undefined} */
let lessonInUse;

/**
 * @param {Term[]} terms
 * @param {string} lesson whose words are drawn from now on
 */
export function speakOf(terms, lesson) {
  if (lesson === lessonInUse) return;
  lessonInUse = lesson;
  const own = terms.filter(({ only }) => only.length === 0 || only.includes(lesson));
  byForm = new Map(own.flatMap((term) => term.forms.map((form) => [form, term])));
  const forms = [...byForm.keys()].sort((one, other) => other.length - one.length);
  const any = forms.map((form) => form.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
  pattern = any ? new RegExp(`(?<![${IN_A_WORD}'’])(${any})(?![${IN_A_WORD}])`) : undefined;
}

/** @param {string} form */
export function termSpelled(form) {
  return byForm.get(form)?.id;
}

/**
 * @param {string} text
 * @param {Set<string>} marked the terms that this sentence has marked already
 * @param {boolean} isInControl whose own focus then opens the definitions
 * @returns {unknown[]} strings, and a template for each term
 */
export function withTerms(text, marked, isInControl) {
  return (pattern ? text.split(pattern) : [text]).map((part, at) => {
    const id = at % 2 ? termSpelled(part) : undefined;
    // A glyph is drawn later, and then marks itself.
    if (!id || marked.has(id) || /^[∘⋯]$/.test(part)) return part;
    marked.add(id);
    return isInControl
      ? html`<span data-term=${id}>${part}</span>`
      : html`<span data-term=${id} tabindex="0">${part}</span>`;
  });
}
