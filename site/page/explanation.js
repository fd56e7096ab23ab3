// Beside the pictures: what the chapter is about, its code, and why it works.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { drawNotes } from "../panels/notes.js";
import { card } from "../panels/panel.js";
import { termed } from "../panels/rich.js";
import { Outline } from "./outline.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Playhead} from "../player/playhead.js"
 */

const TABS = { about: say("About"), code: say("Code"), why: say("Why it works") };
let chosenTab = "";

/**
 * @param {Playhead} player
 * @param {Place} place
 * @param {string} firstTab what the opening shows, until the reader chooses
 */
export function explanationCards(player, place, firstTab = "about") {
  const status = player.stepper?.scene?.status;
  const isOpening = !player.stepper?.step;
  const openTab = chosenTab || (isOpening ? firstTab : "code");
  const open = (/** @type {string} */ tab) => {
    chosenTab = tab;
    player.changed();
  };
  return html`<section class="card code" aria-label=${say("Explanation")}>
      <header>
        ${Object.entries(TABS).map(
          ([tab, label]) =>
            html`<button class="tab" aria-pressed=${tab === openTab} @click=${() => open(tab)}>${label}</button>`,
        )}
      </header>
      ${explanation(player, place, openTab)}
    </section>
    ${status?.kind === "notes" ? card(status, drawNotes(status)) : nothing}`;
}

/**
 * What stays while a question hides the code.
 * @param {Playhead} player
 * @param {Place} place
 */
export function reminder(player, place) {
  return html`<section class="card code reminder" aria-label=${say("Explanation")}>
    <header><h2>${TABS.about}</h2></header>${explanation(player, place, "about")}
  </section>`;
}

/**
 * @param {Playhead} player
 * @param {Place} place
 * @param {string} openTab
 */
function explanation(player, { lesson, chapter }, openTab) {
  const source = player.stepper?.frame?.source;
  if (openTab === "code")
    return source ? new Outline(source, () => player.changed()).view() : nothing;
  const intro = chapter === lesson.chapters[0] || !chapter.about.length ? lesson.intro : [];
  const [label, paragraphs] =
    openTab === "about" ? [TABS.about, [...intro, ...chapter.about]] : [TABS.why, chapter.why];
  const article = html`<a href="#/${lesson.name}/learn">${lesson.article?.title}</a>`;
  return html`<div class="scrolls why" tabindex="0" role="group" aria-label=${label}>
    ${paragraphs.map((paragraph) => html`<p>${termed(paragraph)}</p>`)}
    ${lesson.article ? keyed(lesson, html`<p>${say("The article {article} teaches this from the start.", { article })}</p>`) : nothing}
    <p class="aside">${words(say("Source: {source}.", { source: lesson.source }))}</p>
  </div>`;
}
