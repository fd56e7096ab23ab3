// Handouts and worksheets: the player draws each chosen step, and a snapshot goes on the sheet.

import { html, nothing } from "lit-html";
import { toBase64 } from "../base64.js";
import { either, say, verbatim } from "../messages.js";
import { rich } from "../panels/rich.js";
import { quoted } from "../player/link.js";
import { snapshot } from "./snapshot.js";

/**
 * @import {Frame} from "../frame-types.js"
 * @import {Place, Step} from "../player/place.js"
 * @import {Stepper} from "../player/stepper.js"
 * @typedef {{step: Step, frame: Frame, picture: string}} Item
 */

const MOST_STEPS = 40;
const EXAMPLE = verbatim("0, 4-7, end");
const BLANK = "_".repeat(24);
const LETTERS = "ABCDEFGH";

/**
 * @param {string} text such as "0, 4-7, end"
 * @returns {Step[]}
 */
export function parseSteps(text) {
  const steps = text
    .split(/[,;]|(?<![-–\s])\s+(?![-–\s])/)
    .map((part) => part.trim())
    .filter(Boolean)
    .flatMap((part) => {
      if (part === "end") return /** @type {Step[]} */ (["end"]);
      const [, first, last = first] = /^(\d{1,15})(?:\s*[-–]\s*(\d{1,15}))?$/.exec(part) ?? [];
      if (!first || Number(last) < Number(first))
        throw new Error(
          say("{part} is no step. Write, say, {example}.", {
            part: quoted(part),
            example: EXAMPLE,
          }),
        );
      const length = Math.min(Number(last) - Number(first), MOST_STEPS) + 1;
      return Array.from({ length }, (_, offset) => Number(first) + offset);
    });
  if (steps.length === 0 || steps.length > MOST_STEPS)
    throw new Error(say("Choose from 1 to {most} steps.", { most: MOST_STEPS }));
  return steps;
}

/**
 * @param {Stepper} stepper
 * @param {Step[]} steps
 * @param {boolean} asQuestions
 * @returns {Promise<Item[]>}
 */
export async function collect(stepper, steps, asQuestions) {
  const items = [];
  document.documentElement.classList.add("on-paper");
  try {
    for (const wanted of steps) {
      const { step, frame } = await stepper.peek(wanted, asQuestions);
      await new Promise((resume) => setTimeout(resume));
      const drawing = await snapshot(/** @type {Element} */ (document.querySelector(".pictures")));
      items.push({ step, frame, picture: `data:image/svg+xml;base64,${await toBase64(drawing)}` });
    }
  } finally {
    document.documentElement.classList.remove("on-paper");
    stepper.stopPeeking();
  }
  return items;
}

/**
 * @param {Place} place
 * @param {Item[]} items
 */
export function sheet({ lesson, chapter, input }, items) {
  const questions = items.flatMap(({ frame }) => frame.question ?? []);
  const figure = (
    /** @type {Item} */ { step, frame: { scene, question }, picture },
    /** @type {number} */ at,
  ) =>
    html`<figure>
      <img src=${picture} alt=${step === "end" ? say("The pictures at step end") : say("The pictures at step {step}", { step })} />
      <figcaption>
        <b>${question ? say("Question {number}.", { number: at + 1 }) : stepTitle(step)}</b>
        ${rich(question ? [question.scene.sentence, " ", question.prompt] : scene.sentence)}
        ${question ? html`<br />` : nothing}
        ${question && !question.choices ? html`<span class="choice">${say("Your answer")}: ${BLANK}</span>` : nothing}
        ${question?.choices?.map((choice, number) => html`<span class="choice">☐ ${LETTERS[number]}. ${rich(choice.label)}</span>`)}
      </figcaption>
    </figure>`;
  const key = html`<section class="key">
    <h2>${say("Key")}</h2>
    ${questions.map(({ choices = [], answers, why }, at) => {
      const letters = choices.flatMap((choice, number) => (choice.right ? LETTERS[number] : []));
      return html`<p><b>${at + 1}. ${either(answers ?? letters)}.</b> ${rich(why)}</p>`;
    })}
  </section>`;
  return html`<article class="sheet on-paper">
    <h2>${lesson.title}: ${chapter.title}</h2>
    <p translate="no">${"text" in input ? input.text.slice(0, 200) : nothing}</p>
    ${items.map(figure)} ${questions.length ? key : nothing}
  </article>`;
}

/** @param {Step} step */
function stepTitle(step) {
  return step === "end" ? say("Result.") : say("Step {step}.", { step });
}
