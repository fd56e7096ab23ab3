// A table of numbers, edited in place or opened from a file. Python fills it in and checks it.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { openFile } from "../player/opening.js";
import { controlOf, isEnter } from "./events.js";
import { filePicker } from "./file-picker.js";

/** @type {Map<string, {from: string, rows: string[][]}>} A table that is refused stays as typed. */
const drafts = new Map();

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 * @param {import("../player/catalogue.js").Option} option
 */
export function matrixEditor(player, place, option) {
  const { name, label, help } = option;
  const frame = player.stepper?.frame;
  const from = JSON.stringify(frame?.scene.tables?.[name] ?? []);
  if (frame && drafts.get(name)?.from !== from) drafts.set(name, { from, rows: JSON.parse(from) });
  const [head = [], ...rows] = drafts.get(name)?.rows ?? [];
  const line = (/** @type {string[]} */ row) =>
    row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",");
  const apply = () => player.go({ [name]: [head, ...rows].map(line).join("\n") });
  const reset = () => {
    drafts.delete(name);
    player.go({ [name]: "" });
  };
  const entry = (/** @type {string[]} */ row, /** @type {number} */ at) => {
    const edit = (/** @type {Event} */ event) => {
      row[at] = controlOf(event).value;
    };
    const spoken = say("{label}: {row} to {column}", { label, row: row[0], column: head[at] });
    return html`<td><input type="text" aria-label=${spoken} .value=${live(row[at])}
      @input=${edit} @keydown=${(/** @type {KeyboardEvent} */ event) => isEnter(event) && apply()} /></td>`;
  };
  const table = html`<table translate="no">
    <tr>${head.map((symbol) => html`<th scope="col">${symbol}</th>`)}</tr>
    ${rows.map((row) => html`<tr><th scope="row">${row[0]}</th>${row.slice(1).map((_, at) => entry(row, at + 1))}</tr>`)}
  </table>`;
  return html`<details class="matrix">
    <summary>${words(place.options[name] ? say("{label} table (your own)", { label }) : say("{label} table", { label }))}</summary>
    <p class="aside">${say("This is {help}.", { help })}</p>
    ${rows.length ? table : nothing}
    <div>
      ${rows.length ? html`<button @click=${apply}>${say("Apply")}</button>` : nothing}
      ${filePicker(say("Load {name} CSV", { name: label }), (file) => openFile(player, file, option))}
      <button @click=${reset}>${say("Reset")}</button>
    </div>
  </details>`;
}
