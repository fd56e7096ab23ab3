// Predict: a question before a step, what the answer earned, and the score.

import { html, nothing } from "lit-html";
import { either, say } from "../messages.js";
import { afresh, words } from "../panels/afresh.js";
import { rich } from "../panels/rich.js";
import { focusPictures } from "./events.js";

/** @import {Player} from "../player/player.js" */

/**
 * @param {Player} player
 * @param {import("../player/place.js").Place} place
 */
export function predictCard(player, { lesson, chapter }) {
  const quiz = player.stepper?.quiz;
  if (!chapter.asks) {
    const asking = lesson.chapters.filter(({ asks }) => asks).map(({ title }) => `“${title}”`);
    const advice = asking.length
      ? say("This chapter has no questions. Try {chapters}.", { chapters: either(asking) })
      : say("This chapter has no questions.");
    return afresh(html`<p class="card about">${advice}</p>`);
  }
  if (!quiz) return nothing;
  const { question, verdict } = quiz;
  const answer = (/** @type {number} */ at) => {
    quiz.choose(at);
    focusPictures();
  };
  const asking = () => html`<div role="group" aria-label=${say("Question")}>
    <p aria-live="polite"><b>${rich(question?.prompt)}</b></p>
    ${question?.choices.map(
      (
        choice,
        at,
      ) => html`<button class="choice" aria-keyshortcuts=${at + 1} @click=${() => answer(at)}>
        <kbd translate="no" aria-hidden="true">${at + 1}</kbd><span>${rich(choice.label)}</span></button>`,
    )}
    <p class="aside">${words(quiz.counts ? "" : say("You have seen this step, so it earns nothing."))}
      <button class="link" @click=${() => answer(-1)}>${say("Skip")}</button></p>
  </div>`;
  const said =
    verdict &&
    html`<p class="verdict ${verdict.right ? "good" : "bad"}">
    <b>${words(verdict.right ? say("✓ Right.") : say("✕ Not quite."))}</b> ${rich(verdict.why)}</p>`;
  return html`<section class="card question ${question ? "asking" : ""}" aria-label=${say("Predict")}>
    <header><h2>${words(say("Score: {right} of {asked}", { right: quiz.right, asked: quiz.asked }))}</h2>
      <span class="aside"><button class="link" @click=${() => player.anotherOne()}>${say("Another one")}</button></span></header>
    ${question ? asking() : nothing}
    <div aria-live="polite">${said ?? (question ? nothing : html`<p>${say("Step on. The player will stop and ask.")}</p>`)}</div>
  </section>`;
}

/**
 * A choice that stands for a cell of a picture can be made by pointing at that cell.
 * @param {Player} player
 */
export function listenForAnswers(player) {
  addEventListener("click", ({ target }) => {
    const quiz = player.stepper?.quiz;
    const id =
      target instanceof Element && target.closest("[data-cell]")?.getAttribute("data-cell");
    const at = quiz?.question?.choices.findIndex((choice) => id && choice.cell === id) ?? -1;
    if (at >= 0) quiz?.choose(at);
  });
}
