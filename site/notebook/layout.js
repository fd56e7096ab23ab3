// What a notebook's player shows: the page's stage and controls, under a line that names the run.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { showsProgress } from "../page/controls.js";
import { explanationCards } from "../page/explanation.js";
import { footer, pictures } from "../page/stage.js";
import { strip } from "../page/strip.js";
import { afresh, words } from "../panels/afresh.js";
import { termed } from "../panels/rich.js";
import { entryOf, exampleAt } from "../player/place.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {NotebookPlayer} from "./player.js"
 */

/**
 * @param {NotebookPlayer} player
 * @param {Place} place
 */
export function layout(player, place) {
  const { lesson, chapter } = place;
  const name = say("{lesson} · {chapter}", { lesson: lesson.title, chapter: chapter.title });
  const beside = chapter.explores
    ? nothing
    : html`<div class="sidebar">${explanationCards(player, place, "code")}</div>`;
  return html`<div class="lesson ${showsProgress(player) ? "busy" : ""} ${chapter.explores ? "exploring" : ""}"
    ?data-codeless=${chapter.explores || !player.showsCode} role="group" aria-label=${name} tabindex="-1">
    <main role="none" tabindex="-1">
      <div class="heading">
        ${player.trail.length ? html`<button @click=${() => player.back()}>${say("Back")}</button>` : nothing}
        <b>${words(name)}</b> <p class="aside">${aboutInput(player, place)}</p>
        ${chapter.explores ? nothing : codeSwitch(player)}
      </div>
      ${alerts(player)} ${chapter.explores ? nothing : strip(player)}
      <div class="stage">${pictures(player, place)} ${beside}</div>
    </main>
    ${footer(player, place)}
  </div>`;
}

/**
 * @param {NotebookPlayer} player
 * @param {Place} place
 */
function aboutInput({ catalogue, stepper }, place) {
  const entry = entryOf(catalogue, place.input);
  if (entry) return html`${words(entry.about)} ${words(entry.credit)}`;
  return termed(exampleAt(catalogue, place)?.watch ?? stepper?.about.note);
}

/** @param {NotebookPlayer} player A cell is narrow, so the pictures may want the code's room. */
function codeSwitch(player) {
  const toggle = () => {
    player.showsCode = !player.showsCode;
    player.changed();
  };
  return html`<button class="code-switch" @click=${toggle}>${words(player.showsCode ? say("Hide the code") : say("Show the code"))}</button>`;
}

/** @param {NotebookPlayer} player */
function alerts({ stepper, python }) {
  const waits =
    python.isSilent &&
    stepper?.awaited &&
    say(
      "The kernel is not answering. Wait until it is free, or if it has stopped, run this cell again.",
    );
  const faults = [stepper?.frame?.scene.problem, stepper?.refusal?.message, waits];
  const lines = [...(stepper?.about.problems ?? []), ...faults.filter(Boolean)];
  if (lines.length === 0) return nothing;
  return html`<div role="alert">${lines.map((line) => afresh(html`<p>${line}</p>`))}</div>`;
}
