// Beside a challenge's pictures: the score, the ways to move, and the rules.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { afresh, words } from "../panels/afresh.js";
import { rich, termed } from "../panels/rich.js";
import { entry } from "./entry.js";
import { anotherOne } from "./question.js";

/**
 * @import {Attempt} from "../frame-types.js"
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const TYPED = "*"; // as in pysrc/repetend/kit/challenge.py

/**
 * @param {Player} player
 * @param {Place} place
 */
export function challengeCards(player, place) {
  const { chapter } = place;
  const attempt = player.stepper?.scene?.attempt;
  const { example } = player;
  const level = example ? chapter.examples.indexOf(example) + 1 : 0;
  const title = level
    ? say("Level {level} of {total}", { level, total: chapter.examples.length })
    : say("Challenge");
  return html`<div class="sidebar predicting">
    <section class="card question challenge" aria-label=${say("Your attempt")}>
      <header><h2>${words(title)}</h2>
        ${anotherOne(player)}</header>
      <p class="score" role="status" aria-label=${say("Score")}>${rich(attempt?.score)}</p>
      ${attempt ? moving(player, attempt, chapter.examples[level || chapter.examples.length]) : nothing}
    </section>
    <section class="card code" aria-label=${say("The rules")}>
      <header><h2>${say("The rules")}</h2></header>
      ${afresh(html`<div class="scrolls why" tabindex="0" role="group" aria-label=${say("How to play")}>
        ${[...(example ? [example.watch] : []), ...chapter.about].map((paragraph) => html`<p>${termed(paragraph)}</p>`)}
      </div>`)}
    </section>
  </div>`;
}

/**
 * @param {Player} player
 * @param {Attempt} attempt
 * @param {Place["chapter"]["examples"][number] | undefined} next the level after this one
 */
function moving(player, { moves, how, finish, refusal, finished, solved }, next) {
  const move = (/** @type {string} */ text) => player.go({ "view.move": text });
  const typed = (/** @type {string} */ text) => {
    const box = document.querySelector(".entry-row input");
    if (box instanceof HTMLInputElement) box.select(); // so that the next move replaces it
    move(TYPED + text);
  };
  const nextLevel = html`<button class="primary" @click=${() => next && player.openExample(next)}>${say("Next level")}</button>`;
  return html`${finished ? nothing : entry(player.stepper, { label: say("Your move"), button: say("Move"), how }, typed)}
    <div aria-live="polite">
      ${refusal ? html`<p class="verdict bad"><b>${say("Not allowed.")}</b> ${rich(refusal)}</p>` : nothing}
      ${solved ? html`<p class="verdict good"><b>${say("✓ Solved.")}</b></p>` : nothing}
    </div>
    <div class="ways">
      <button aria-disabled=${!moves} @click=${() => move("undo")}>${say("Undo")}</button>
      <button aria-disabled=${!moves} @click=${() => player.go({ "view.moves": "" })}>${say("Start again")}</button>
      ${finished ? next && nextLevel : html`<button @click=${() => move("finish")}>${words(finish)}</button>`}
    </div>`;
}
