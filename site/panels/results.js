// The ranked results, and the controls that filter, order and download them.
import { html, noChange, nothing, svg } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { say } from "../messages.js";
import { words } from "./afresh.js";
import { follow, goData } from "./go.js";
import { paint, rich, termed } from "./rich.js";
import { soundData } from "./sound.js";

/**
 * @import {Results, Row} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const LINE_IN_EMS = 1.7;

/**
 * @param {Results} results
 * @param {Room} room
 */
export function resultsHeight({ rows }, { em }) {
  return (Math.max(1, rows.length) + 1) * LINE_IN_EMS * em;
}

/**
 * @param {Results} results
 * @param {Room} room
 */
export function drawResults({ head, rows, height: lines, empty }, { width, height, em, stacked }) {
  const line = stacked ? LINE_IN_EMS * em : Math.min(2.2 * em, height / (lines + 1));
  const size = Math.min(stacked ? 0.88 * em : em, line / 1.55);
  const strip = Math.round(width * 0.2);
  const figures = head.slice(1, -1).map((name, at) => {
    const longest = Math.max(...rows.map(({ cells }) => String(cells[at + 1]).length));
    return (Math.max(name.length * 0.5, longest * 0.62) + 0.9) * size;
  });
  const widths = [undefined, ...figures, strip + 0.6 * size];
  return html`<div class="results" .style=${`font-size: ${size}px; --line-height: ${Math.floor(line)}px`}>
    <table aria-label=${say("Results")}>
      <thead><tr>
        ${head.map((name, at) => html`<th .style=${at ? `width: ${widths[at]}px` : ""}>${termed(name)}</th>`)}
      </tr></thead>
      <tbody>${rows.map((row) => drawRow(row, strip, size))}</tbody>
    </table>
    ${rows.length ? nothing : html`<p class="empty">${words(empty)}</p>`}
  </div>`;
}

/**
 * @param {Row} row
 * @param {number} strip
 * @param {number} size
 */
function drawRow(row, strip, size) {
  const ticks = (row.ticks ?? []).map((share) => `M${1 + share * (strip - 2)} 0v${size}`);
  return html`<tr class=${paint(row)} tabindex="0" aria-current=${row.mark ? "true" : nothing}
    data-go=${goData(row.go)} data-sound=${soundData(row.sound)}>
    ${row.cells.map((cell) => html`<td>${rich(cell)}</td>`)}
    <td><svg width=${strip} height=${size} aria-hidden="true">
      ${svg`<rect width=${strip} height=${size} rx="3" /><path d=${ticks.join("")} />`}
    </svg></td>
  </tr>`;
}

/** @param {Results} results */
export function resultsTools({ find, orders, order }) {
  const set = (/** @type {string} */ key) => (/** @type {Event} */ event) => {
    const { value } = /** @type {HTMLInputElement} */ (event.target);
    follow(event.target, {
      [key]: value,
      "view.results": "",
      "view.chosen": "",
      "view.places": "",
      "view.columns": "",
    });
  };
  // An answer to an earlier letter must not undo the later ones.
  const focused = document.activeElement;
  const isTyping = (focused?.shadowRoot?.activeElement ?? focused)?.matches(".find");
  return html`<div class="results-tools">
    <input type="search" class="find" aria-label=${say("Find")} placeholder=${say("Find")}
      spellcheck="false" autocomplete="off" autocapitalize="off"
      .value=${isTyping ? noChange : live(find)} @input=${set("view.find")} />
    <select aria-label=${say("Order")} @change=${set("view.order")}>
      ${orders.map(
        ([name, label]) =>
          html`<option value=${name} .selected=${name === order}>${label}</option>`,
      )}
    </select>
    <button data-download="csv" aria-label=${say("Download CSV")} title=${say("Download CSV")}>${say("CSV")}</button>
  </div>`;
}
