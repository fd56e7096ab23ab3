import { html, nothing } from "lit-html";
import { verbatim } from "../messages.js";
import { about } from "./about.js";
import { wayOn } from "./chapters.js";
import { explanationCards, reminder } from "./explanation.js";
import { predictCard } from "./question.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

/**
 * @param {Player} player
 * @param {Place} place
 * @param {boolean} isBare
 */
export function sidebar(player, place, isBare) {
  const predicting = place.modes.predict === "1" ? predictCard(player, place) : nothing;
  const look = player.stepper?.quiz ? verbatim("sidebar predicting") : "sidebar";
  // The code and its variables would give the answer away.
  if (isBare) return html`<div class=${look}>${predicting}</div>`;
  if (player.stepper?.quiz?.question) {
    return html`<div class=${look}>${predicting} ${reminder(player, place)}</div>`;
  }
  return html`<div class=${look}>
    ${predicting === nothing ? about(player, place) : predicting}
    ${wayOn(player, place)}
    ${explanationCards(player, place)}
  </div>`;
}
