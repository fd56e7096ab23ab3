import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { verbatim } from "../messages.js";
import { goData } from "./go.js";
import { paint, plain, rich, termed } from "./rich.js";
import { letters, TEXT_WIDTH } from "./shapes.js";
import { soundData } from "./sound.js";

/**
 * @import {Row, Table} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const LINE_IN_EMS = 1.8;
const LARGEST_IN_EMS = 1.25;
const STACKED_IN_EMS = 1.08;
const SMALLEST_STACKED_IN_EMS = 0.88;
/** @type {Record<string, string>} */
const ALIGNMENTS = { l: "left", r: "right", L: verbatim("left wide") };

/**
 * @param {Table} table
 * @param {Room} room
 */
export function drawTable(table, room) {
  const { rows } = table;
  if (rows.length === 0) return undefined;
  const { lanes, perLane, size } = (room.stacked ? shapeToWidth : shapeToHeight)(table, room);
  const laneRows = Array.from({ length: lanes }, (_, at) =>
    rows.slice(at * perLane).slice(0, perLane),
  );
  return html`<div class="lanes" ?data-single=${perLane >= rows.length} .style=${`--size: ${size}px; --lanes: ${lanes}`}>
    ${laneRows.map((some) => (some.length ? lane(table, some) : nothing))}
  </div>`;
}

/**
 * @param {Table} table
 * @param {Room} room
 */
function shapeToHeight({ rows, head, lanes = 1, height: kept = 0 }, { height, em }) {
  const perLane = Math.max(Math.ceil(rows.length / lanes), lanes > 1 ? kept : 0);
  const lines = Math.max(perLane, kept) + (head ? 1 : 0);
  const size = Math.min(LARGEST_IN_EMS * em, Math.floor(height / lines) / LINE_IN_EMS);
  return { lanes, perLane, size };
}

/**
 * @param {Table} table
 * @param {Room} room
 */
function shapeToWidth({ rows, lanes: most = 1 }, { width, em }) {
  const emsOf = (/** @type {Row} */ { cells }) =>
    letters(plain(cells)) * TEXT_WIDTH + 1.3 * cells.length;
  const fitting = Math.floor(width / (SMALLEST_STACKED_IN_EMS * em) / Math.max(...rows.map(emsOf)));
  const lanes = Math.max(1, Math.min(most, fitting));
  return { lanes, perLane: Math.ceil(rows.length / lanes), size: STACKED_IN_EMS * em };
}

/**
 * @param {Table} table
 * @param {Row[]} rows
 */
function lane({ title, head, align = "" }, rows) {
  const columns = Math.max(...rows.map((row) => row.cells.length));
  const aligned = (/** @type {number} */ at) => ALIGNMENTS[align[at]] ?? "left";
  const heading = head?.map((text, at) => html`<th class=${aligned(at)}>${termed(text)}</th>`);
  const line = (/** @type {Row} */ row) =>
    html`<tr class=${paint(row)} data-row="${title}/${row.id}" data-go=${goData(row.go) ?? nothing}
      data-sound=${soundData(row.sound)} tabindex=${row.go || row.sound ? 0 : nothing}>
      ${row.cells.map((text, at) => {
        const span = at === row.cells.length - 1 ? columns - at : 1;
        return html`<td class=${aligned(at)} colspan=${span}>${rich(text, at === 0 && !row.go)}</td>`;
      })}
    </tr>`;
  return html`<table>
    ${heading ? html`<thead><tr>${heading}</tr></thead>` : nothing}
    <tbody>${repeat(rows, (row) => row.id, line)}</tbody>
  </table>`;
}
