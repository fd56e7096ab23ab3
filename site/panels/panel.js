// The card round a picture, and the one place that knows every kind of picture.
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import "./canvas.js";
import { goData } from "./go.js";
import { drawNotes } from "./notes.js";
import { rich } from "./rich.js";
import { drawTable } from "./table.js";
import { drawTape } from "./tape.js";

/**
 * @import {Pager, Panel} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

/** @type {{[Kind in Panel["kind"]]: (panel: any, room: Room) => unknown}} */
const DRAWERS = { tape: drawTape, table: drawTable, notes: drawNotes };

/** @param {Panel} panel */
export function picture(panel) {
  const draw = (/** @type {Room} */ room) =>
    DRAWERS[panel.kind](panel, room) ?? html`<p class="empty">${panel.empty}</p>`;
  return html`<picture-canvas .draw=${guard([panel], () => draw)}></picture-canvas>`;
}

/**
 * @param {Panel} panel
 * @param {unknown} content
 */
export function card(panel, content = keyed(panel.kind, picture(panel))) {
  return html`<section class="card" aria-label=${panel.title}
    .style=${`--weight: ${panel.weight ?? 1}`}>
    <header>
      <h2>${panel.title}</h2>
      <span class="aside">${rich(panel.note)}</span>
      ${panel.pager ? pager(panel.title, panel.pager) : nothing}
    </header>
    ${content}
  </section>`;
}

/**
 * @param {string} title
 * @param {Pager} pager
 */
function pager(title, { label, previous, next }) {
  return html`<span class="pager">
    <button aria-label="Earlier in ${title}" aria-disabled=${!previous}
      data-go=${goData(previous) ?? nothing}>‹</button>
    ${label}
    <button aria-label="Later in ${title}" aria-disabled=${!next}
      data-go=${goData(next) ?? nothing}>›</button>
  </span>`;
}
