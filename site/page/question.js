// Predict: a question before a step, what the answer earned, and the score.

import { html, nothing } from "lit-html";
import { either, say } from "../messages.js";
import { afresh, words } from "../panels/afresh.js";
import { rich } from "../panels/rich.js";
import { entry } from "./entry.js";

/**
 * @import {Question} from "../frame-types.js"
 * @import {Player} from "../player/player.js"
 * @typedef {NonNullable<import("../player/stepper.js").Stepper["quiz"]>} Quiz
 */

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
  const idle = question ? nothing : html`<p>${say("Step on. The player will stop and ask.")}</p>`;
  return html`<section class="card question ${question ? "asking" : ""}" aria-label=${say("Predict")}>
    <header><h2>${words(say("Score: {right} of {asked}", { right: quiz.right, asked: quiz.asked }))}</h2>
      ${anotherOne(player)}</header>
    ${question && quiz.isOpen ? asking(question, quiz) : nothing}
    ${question && !quiz.isOpen ? html`<p><b>${rich(question.prompt)}</b></p>` : nothing}
    <div aria-live="polite">${verdict ? told(verdict, question) : idle}</div>
    ${question && !quiz.isOpen ? html`<div class="ways"><button class="primary" @click=${quiz.skip}>${say("Show the step")}</button></div>` : nothing}
  </section>`;
}

/** @param {Player} player */
export function anotherOne(player) {
  return html`<span class="aside"><button class="link" title=${say("Start again, on a random input")}
    @click=${() => player.anotherOne()}>${say("Another one")}</button></span>`;
}

/**
 * @param {Question} question
 * @param {Quiz} quiz
 */
function asking(question, quiz) {
  const { prompt, choices = [], how, numeric } = question;
  const wording = { label: say("Your answer"), button: say("Check"), how: how ?? "", numeric };
  return html`<div role="group" aria-label=${say("Question")}>
    <p aria-live="polite"><b>${rich(prompt)}</b></p>
    ${choices.map(
      ({ label }, at) =>
        html`<button class="choice" aria-keyshortcuts=${at + 1} @click=${() => quiz.answer(String(at + 1))}>
          <kbd translate="no" aria-hidden="true">${at + 1}</kbd><span>${rich(label)}</span></button>`,
    )}
    ${choices.length ? nothing : entry(question, wording, quiz.answer)}
    <p class="aside">${words(quiz.counts ? "" : say("You have seen this step, so it earns nothing."))}
      <button class="link" @click=${quiz.skip}>${say("Skip")}</button></p>
  </div>`;
}

/**
 * @param {import("../player/position.js").Verdict} verdict
 * @param {Question | undefined} question while its step is still held back
 */
function told({ right, unread, isSkipped, why, scene }, question) {
  if (unread) return html`<p class="verdict">${rich(why)}</p>`;
  if (isSkipped) return html`<p class="verdict"><b>${say("Skipped.")}</b> ${rich(why)}</p>`;
  if (right) return html`<p class="verdict good"><b>${say("✓ Right.")}</b> ${rich(why)}</p>`;
  const played = question && scene;
  return html`<div class="verdict bad">
    <p><b>${say("✕ Not quite.")}</b>
      ${played ? html`<span class="played">${rich(played.sentence)}</span> ${say("The pictures show your answer.")}` : nothing}</p>
    <p><b>${say("The right answer:")}</b> ${rich(why)}</p>
  </div>`;
}
