// The card round a picture, and the one place that knows every kind of picture.
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import "./canvas.js";
import { words } from "./afresh.js";
import { drawBars } from "./bars.js";
import { drawChart } from "./chart.js";
import { drawGrid } from "./grid.js";
import { drawNotes } from "./notes.js";
import { pager } from "./pager.js";
import { rich } from "./rich.js";
import { drawRings } from "./rings.js";
import { drawTable } from "./table.js";
import { drawTape } from "./tape.js";
import { drawTree } from "./tree.js";

/**
 * @import {Panel} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

/** @type {{[Kind in Panel["kind"]]: (panel: any, room: Room) => unknown}} */
const DRAWERS = {
  tape: drawTape,
  table: drawTable,
  notes: drawNotes,
  grid: drawGrid,
  rings: drawRings,
  chart: drawChart,
  tree: drawTree,
  bars: drawBars,
};

/** @param {Panel} panel */
export function picture(panel) {
  const draw = (/** @type {Room} */ room) =>
    DRAWERS[panel.kind](panel, room) ?? html`<p class="empty">${words(panel.empty)}</p>`;
  return html`<picture-canvas .draw=${guard([panel], () => draw)}></picture-canvas>`;
}

/**
 * @param {Panel} panel
 * @param {unknown} content
 */
export function card(panel, content = keyed(panel.kind, picture(panel))) {
  return html`<section class="card" data-kind=${panel.kind} aria-label=${panel.title}
    .style=${`--weight: ${panel.weight ?? 1}`}>
    <header>
      <h2>${words(panel.title)}</h2>
      <span class="aside">${rich(panel.note)}</span>
      ${pager(panel.title, panel.pager)}
    </header>
    ${content}
  </section>`;
}
