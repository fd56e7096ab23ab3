// What stands beside the sentence: the step's working, and at the end the way on.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { termed } from "../panels/rich.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

let isUnfolded = false; // It stays so from step to step.

/** @param {Player} player */
export function workingButton(player) {
  if (!player.stepper?.scene?.working) return nothing;
  const toggle = () => {
    isUnfolded = !isUnfolded;
    player.changed();
  };
  return html`<button class="beside" aria-expanded=${isUnfolded} @click=${toggle}>${say("Working out")}</button>`;
}

/** @param {Player} player */
export function working({ stepper }) {
  const lines = stepper?.scene?.working;
  if (!lines || !isUnfolded) return nothing;
  return html`<section class="card working" aria-label=${say("Working out")} tabindex="0">
    ${lines.map((line) => html`<p>${termed(line)}</p>`)}
  </section>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
export function wayOn(player, place) {
  const { lesson, chapter, step, modes } = place;
  const { stepper, catalogue } = player;
  const isAtEnd = step === "end" || stepper?.position.shown?.step === "end";
  if (!stepper?.frame || !isAtEnd || modes.embed === "1" || modes.present === "1") return nothing;
  const next = lesson.chapters[lesson.chapters.indexOf(chapter) + 1];
  const later = catalogue.lessons[catalogue.lessons.indexOf(lesson) + 1];
  if (!next && !later) return nothing;
  const link = next
    ? player.linkToChapter(place, next)
    : `#/${later.name}${later.article ? "/learn" : ""}`;
  return html`<a class="button beside way-on" href=${link} title=${(next ?? later).title}>${words(next ? say("On to the next chapter") : say("On to the next lesson"))}</a>`;
}
