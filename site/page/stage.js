// The pictures and the bar under them, which the page and a notebook lay out alike.
import { html } from "lit-html";
import { say } from "../messages.js";
import { card } from "../panels/panel.js";
import { controls, narration } from "./controls.js";
import { working, workingButtons } from "./working.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Playhead} from "../player/playhead.js"
 */

const USUAL_SPLIT = 0.55;

/**
 * @param {Playhead} player
 * @param {Place} place
 */
export function pictures({ stepper }, { modes }) {
  const { split = USUAL_SPLIT, pictures = [], beside } = stepper?.scene ?? {};
  const chosen = pictures.filter((_, at) => modes.panels?.split(",").includes(String(at + 1)));
  const panels = chosen.length ? chosen : pictures;
  const rows = split && panels.length > 1 ? [panels.slice(0, 1), panels.slice(1)] : [panels];
  const drawRow = (/** @type {typeof panels} */ row, /** @type {number} */ at) =>
    html`<div class=${at ? "lower" : "upper"}>${row.map((panel) => card(panel))}</div>`;
  return html`<section class="pictures ${split ? "" : "abreast"} ${beside ? "beside" : ""}" aria-label=${say("Pictures")} tabindex="-1"
    .style=${`--split: ${rows.length > 1 ? split : 1}`}>
    ${panels.length ? rows.map(drawRow) : html`<div class="card stretches"></div>`}
  </section>`;
}

/**
 * @param {Playhead} player
 * @param {Place} place
 * @param {unknown} [mode] a button that ends the controls
 */
export function footer(player, place, mode) {
  return html`<footer class="bottom">
    <div class="saying">${narration(player)} ${workingButtons(player)}</div>
    ${working(player)} ${controls(player, place, mode)}
  </footer>`;
}
