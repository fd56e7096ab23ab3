// The lines that derive a step's numbers, which unfold beside its sentence.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { termed } from "../panels/rich.js";

/** @import {Player} from "../player/player.js" */

let isUnfolded = false; // It stays so from step to step.

/** @param {Player} player */
export function workingButton(player) {
  if (!player.stepper?.scene?.working) return nothing;
  const toggle = () => {
    isUnfolded = !isUnfolded;
    player.changed();
  };
  return html`<button class="working-out" aria-expanded=${isUnfolded} @click=${toggle}>${say("Working out")}</button>`;
}

/** @param {Player} player */
export function working({ stepper }) {
  const lines = stepper?.scene?.working;
  if (!lines || !isUnfolded) return nothing;
  return html`<section class="card working" aria-label=${say("Working out")} tabindex="0">
    ${lines.map((line) => html`<p>${termed(line)}</p>`)}
  </section>`;
}
