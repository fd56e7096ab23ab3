import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { words } from "./afresh.js";
import { goData } from "./go.js";

/**
 * @param {string} title of what is paged
 * @param {import("../frame-types.js").Pager | undefined} pages
 */
export function pager(title, pages) {
  if (!pages) return nothing;
  const { label, previous, next } = pages;
  return html`<span class="pager">
    <button aria-label=${say("Earlier in {title}", { title })} aria-disabled=${!previous}
      data-go=${goData(previous) ?? nothing}>‹</button>
    ${words(label)}
    <button aria-label=${say("Later in {title}", { title })} aria-disabled=${!next}
      data-go=${goData(next) ?? nothing}>›</button>
  </span>`;
}
