import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { say } from "../messages.js";
import { afresh } from "../panels/afresh.js";
import { card } from "../panels/panel.js";
import { isChallenge } from "../player/place.js";
import { about } from "./about.js";
import { alerts } from "./alerts.js";
import { challengeCards } from "./challenge.js";
import { chapterTabs } from "./chapters.js";
import { controls, narration, showsProgress } from "./controls.js";
import { foldButton, unfoldFor } from "./fold.js";
import { header } from "./header.js";
import { inputRow } from "./input-row.js";
import { optionControls } from "./options.js";
import { sidebar } from "./sidebar.js";
import { strip } from "./strip.js";
import { working, workingButtons } from "./working.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const USUAL_SPLIT = 0.55;
const SETTINGS = html`<span aria-hidden="true">${say("Input")}</span><span class="unseen">${say("Input and options")}</span>`;

/**
 * @param {Player} player
 * @param {Place} place
 */
export function lessonPage(player, place) {
  const mode = ["present", "embed"].find((name) => place.modes[name] === "1");
  const { explores } = place.chapter;
  const isEmpty = "text" in place.input && place.input.text === "";
  if (player.stepper && (isEmpty || player.stepper.refusal)) unfoldFor("settings", player.stepper);
  const beside = isChallenge(place)
    ? challengeCards(player, place)
    : explores
      ? nothing
      : sidebar(player, place, Boolean(mode));
  const settings = () =>
    html`<div class="settings">
      ${foldButton("settings", SETTINGS, player.changed)}
      ${inputRow(player, place)}
      <div class="chapter-row">${chapterTabs(player, place)} ${keyed(place.chapter, optionControls(player, place))}</div>
    </div>`;
  return html`<div class="lesson ${mode ? `bare ${mode}` : ""} ${showsProgress(player) ? "busy" : ""} ${explores ? "exploring" : ""}">
    ${mode ? nothing : header(player)}
    <main tabindex="-1">
      ${afresh(html`<h1 class="unseen">${place.lesson.title}: ${place.chapter.title}</h1>`)}
      ${mode ? nothing : settings()} ${alerts(player, place)}
      ${explores && !mode ? about(player, place) : strip(player)}
      <div class="stage">${pictures(player, place)} ${beside}</div>
    </main>
    <footer class="bottom">
      <div class="saying">${narration(player)} ${workingButtons(player)}</div>
      ${working(player)} ${controls(player, place)}
    </footer>
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function pictures({ stepper }, { modes }) {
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
