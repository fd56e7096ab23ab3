import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { say } from "../messages.js";
import { afresh } from "../panels/afresh.js";
import { isChallenge, linkTo } from "../player/place.js";
import { about } from "./about.js";
import { alerts } from "./alerts.js";
import { challengeCards } from "./challenge.js";
import { chapterTabs } from "./chapters.js";
import { showsProgress } from "./controls.js";
import { foldButton, unfoldFor } from "./fold.js";
import { header } from "./header.js";
import { inputRow } from "./input-row.js";
import { optionControls } from "./options.js";
import { stopPresenting } from "./present.js";
import { sidebar } from "./sidebar.js";
import { footer, pictures } from "./stage.js";
import { strip } from "./strip.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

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
    ${footer(player, place, modeControl(player, place))}
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function modeControl(player, place) {
  const { embed, panels: _panels, ...modes } = place.modes;
  if (modes.present === "1")
    return html`<button class="mode" @click=${() => stopPresenting(player)}>${say("Exit")}</button>`;
  if (embed === "1")
    return html`<a class="button mode" href=${linkTo({ ...place, modes })} target="_blank">${say("Open ↗")}</a>`;
  if (place.chapter.stepless || !place.lesson.chapters.some(({ asks }) => asks)) return nothing;
  const isOn = modes.predict === "1";
  return html`<button class="mode" aria-pressed=${isOn} @click=${() => player.go({ predict: isOn ? "" : "1" })}>${say("Predict")}</button>`;
}
