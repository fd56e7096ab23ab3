import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { words } from "../panels/afresh.js";
import { drawNotes } from "../panels/notes.js";
import { card } from "../panels/panel.js";
import { rich } from "../panels/rich.js";
import { nameIn } from "../player/kept-inputs.js";
import { optionControl } from "./options.js";
import { predictCard } from "./question.js";
import { sourceView } from "./source.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const TABS = ["About", "Pseudocode", "Python", "Why it works"];
let chosenTab = "";

/**
 * @param {Player} player
 * @param {Place} place
 * @param {boolean} isBare
 */
export function sidebar(player, place, isBare) {
  const status = player.stepper?.scene?.status;
  const predicting = place.modes.predict === "1" ? predictCard(player, place) : nothing;
  const look = player.stepper?.quiz ? "sidebar predicting" : "sidebar";
  // The code and its variables would give the answer away.
  if (isBare || player.stepper?.quiz?.question) return html`<div class=${look}>${predicting}</div>`;
  const isOpening = place.chapter === place.lesson.chapters[0] && !player.stepper?.step;
  const openTab = chosenTab || (isOpening ? "About" : "Pseudocode");
  const open = (/** @type {string} */ tab) => {
    chosenTab = tab;
    player.changed();
  };
  return html`<div class="${look} ${openTab === "Python" ? "wide" : ""}">
    ${predicting === nothing ? about(player, place) : predicting}
    <section class="card code" aria-label="Explanation">
      <header>
        ${TABS.map(
          (tab) =>
            html`<button class="tab" aria-pressed=${tab === openTab} @click=${() => open(tab)}>${tab}</button>`,
        )}
      </header>
      ${explanation(player, place, openTab)}
    </section>
    ${status?.kind === "notes" ? card(status, drawNotes(status)) : nothing}
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function about(player, place) {
  const { example, stepper, catalogue } = player;
  if (example) return html`<p class="card about"><span>${rich(example.watch)}</span></p>`;
  const name =
    "file" in place.input ? html`<b translate="no">${nameIn(place.input.file)}</b>` : nothing;
  // A file that was refused may only need another encoding or record.
  const retry = stepper?.refusal && stepper.isOfFile ? ["encoding", "record"] : [];
  const choices = catalogue.reading.filter((option) =>
    [...(stepper?.about.choices ?? []), ...retry].includes(option.name),
  );
  if (!stepper?.about.note && choices.length === 0) return nothing;
  return html`<div class="card about">
    ${name}${words(stepper?.about.note)}
    <div class="options">${choices.map((option) => optionControl(player, place, option))}</div>
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 * @param {string} openTab
 */
function explanation({ stepper }, { lesson, chapter }, openTab) {
  const frame = stepper?.frame;
  if (openTab === "Python")
    return guard([frame], () => (frame ? sourceView(frame.source) : nothing));
  if (openTab !== "Pseudocode") {
    return html`<div class="scrolls why" tabindex="0" role="group" aria-label=${openTab}>
      ${(openTab === "About" ? lesson.intro : chapter.why).map((paragraph) => html`<p>${rich(paragraph)}</p>`)}
      <p class="aside">${words(`Source: ${lesson.source}.`)}</p>
    </div>`;
  }
  return html`<ol class="scrolls pseudocode" tabindex="0" aria-label="Pseudocode">
    ${chapter.pseudocode.map(
      ([key, text]) =>
        html`<li aria-current=${key === frame?.scene.line ? "step" : nothing}
          .style=${`--indent: ${text.search(/\S/)}`}>${rich(text)}</li>`,
    )}
  </ol>`;
}
