import { html } from "lit-html";
import { paint, termed } from "./rich.js";

/** @param {import("../frame-types.js").Notes} panel */
export function drawNotes({ notes }) {
  if (notes.length === 0) return undefined;
  return html`<ul class="notes">
    ${notes.map((note) => html`<li class=${paint(note)}><span>${termed(note.text)}</span></li>`)}
  </ul>`;
}
