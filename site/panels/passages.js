// The text round a phrase at each of its places, and running text.
import { html } from "lit-html";
import { afresh } from "./afresh.js";
import { plain, rich } from "./rich.js";

/**
 * @import {Excerpt, Passages} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const LINE_IN_EMS = 1.7;
const LETTER_IN_EMS = 0.6;

/**
 * @param {Passages} panel
 * @param {Room} room
 */
export function passagesHeight({ passages, wraps }, { em }) {
  return wraps ? 0 : passages.length * LINE_IN_EMS * em;
}

/**
 * @param {Passages} panel
 * @param {Room} room
 */
export function drawPassages(
  { passages, wraps, height: lines = 1 },
  { width, height, em, stacked },
) {
  if (passages.length === 0) return undefined;
  if (wraps) return html`<div class="excerpt" translate="no">${passages.map(paragraph)}</div>`;
  const line = stacked ? LINE_IN_EMS * em : Math.min(2.2 * em, height / lines);
  const size = Math.min((stacked ? 0.75 : 0.9) * em, line / 1.5);
  const label = Math.max(...passages.map((passage) => plain(passage.label).length)) + 5;
  const spare = width / (size * LETTER_IN_EMS) - label - [...passages[0].match].length;
  // Cut here and not only by the styles, because an export traces every word.
  const side = Math.max(1, Math.floor(spare / 2));
  return html`<ol class="passages" translate="no" .style=${`font-size: ${size}px; --line-height: ${Math.floor(line)}px; --label: ${label - 3}ch`}>
    ${passages.map(
      ({ label, before, match, after }) =>
        html`<li>${rich(label)}${afresh(
          html`<span class="before"><bdi>${[...before].slice(-side).join("")}</bdi></span><mark><bdi>${match}</bdi></mark><span
            class="after"><bdi>${[...after].slice(0, side).join("")}</bdi></span>`,
        )}</li>`,
    )}
  </ol>`;
}

/** @param {Passages["passages"][number]} passage */
function paragraph({ label, before, match, after }) {
  const text = afresh(html`<span dir="auto">${before}<mark>${match}</mark>${after}</span>`);
  return html`<p>${rich(label)}${text}</p>`;
}

/** @param {Excerpt} excerpt */
export function drawExcerpt({ parts }) {
  return html`<p class="excerpt" translate="no" dir="auto">${parts.map(stretch)}</p>`;
}

/** @param {Excerpt["parts"][number]} part */
function stretch(part) {
  if (typeof part === "string" || !("go" in part)) return plain(part);
  // Not a button, which could not run on from one line to the next.
  const isChosen = typeof part.label === "object" && "mark" in part.label;
  return html`<span role="button" tabindex="0" class=${isChosen ? "focus" : ""}
    data-go=${JSON.stringify(part.go)}>${plain(part)}</span>`;
}
