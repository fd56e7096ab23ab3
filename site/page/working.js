// What unfolds beside the sentence: the lines that derive its numbers, and Explore's About.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { termed } from "../panels/rich.js";
import { isBare } from "../player/place.js";

/** @import {Playhead} from "../player/playhead.js" */

let unfolded = ""; // It stays so from step to step.

/** @param {Playhead} player Explore has no sidebar to hold its About. */
function folds({ place, stepper }) {
  const about = place?.chapter.explores && !isBare(place) ? place.chapter.about : undefined;
  return [
    { name: "about", label: say("About"), lines: about },
    { name: "working", label: say("Working out"), lines: stepper?.scene?.working },
  ].filter(({ lines }) => lines?.length);
}

/** @param {Playhead} player */
export function workingButtons(player) {
  const buttons = folds(player).map(({ name, label }) => {
    const toggle = () => {
      unfolded = unfolded === name ? "" : name;
      player.changed();
    };
    return html`<button class="working-out" aria-expanded=${unfolded === name} @click=${toggle}>${label}</button>`;
  });
  return buttons.length ? html`<div class="folds">${buttons}</div>` : nothing;
}

/** @param {Playhead} player */
export function working(player) {
  const fold = folds(player).find(({ name }) => name === unfolded);
  if (!fold) return nothing;
  return html`<section class="card working" aria-label=${fold.label} tabindex="0">
    ${fold.lines?.map((line) => html`<p>${termed(line)}</p>`)}
  </section>`;
}
