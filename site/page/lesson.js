import { html, nothing } from "lit-html";
import { card } from "../panels/panel.js";
import { alerts } from "./alerts.js";
import { controls, narration } from "./controls.js";
import { header } from "./header.js";
import { inputRow } from "./input-row.js";
import { optionControls } from "./options.js";
import { sidebar } from "./sidebar.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const USUAL_SPLIT = 0.55;

/**
 * @param {Player} player
 * @param {Place} place
 */
export function lessonPage(player, place) {
  return html`<div class="lesson">
    ${header(player)}
    <main tabindex="-1">
      <h1 class="unseen">${place.lesson.title}: ${place.chapter.title}</h1>
      ${inputRow(player, place)} ${chapterRow(player, place)} ${alerts(player, place)}
      <div class="stage">${pictures(player)} ${sidebar(player, place)}</div>
    </main>
    <footer class="bottom">${narration(player)} ${controls(player)}</footer>
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function chapterRow(player, place) {
  return html`<div class="chapter-row">
    <nav aria-label="Chapters">
      ${place.lesson.chapters.map(
        (chapter, at) =>
          html`<a href=${player.linkToChapter(place, chapter)}
            aria-current=${chapter === place.chapter ? "page" : nothing}
            ><span aria-hidden="true">${at + 1}</span>${chapter.title}</a>`,
      )}
    </nav>
    ${optionControls(player, place)}
  </div>`;
}

/** @param {Player} player */
function pictures({ stepper }) {
  const scene = stepper?.frame?.scene;
  if (!scene) return html`<div class="pictures"><div class="card"></div></div>`;
  const { pictures: panels, split = USUAL_SPLIT } = scene;
  const rows = split && panels.length > 1 ? [panels.slice(0, 1), panels.slice(1)] : [panels];
  return html`<div class="pictures" .style=${`--split: ${rows.length > 1 ? split : 1}`}>
    ${rows.map((row, at) => html`<div class=${at ? "lower" : "upper"}>${row.map((panel) => card(panel))}</div>`)}
  </div>`;
}
