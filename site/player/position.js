// Where the reader is in one run: one value, and the one function that makes the next from it.

/**
 * @import {Feedback, Frame} from "../frame-types.js"
 * @import {Values} from "./catalogue.js"
 * @import {Step} from "./place.js"
 * @import {About, Count} from "./python.js"
 */

/**
 * @typedef {object} Position
 * @property {Stop} [shown] the step on screen
 * @property {Asked} [asked] what was asked for and has not come
 * @property {Stop} [held] a step that has come, and waits behind its question,
 *   or behind a wrong answer that is being played out
 * @property {Count} count how many steps the run has, as far as is known
 * @property {Score} [score] only while the reader predicts
 */

/**
 * @typedef {object} Stop
 * @property {Step} step the last one is always "end"
 * @property {Values} view
 * @property {Frame} frame
 * @property {About} about
 * @property {boolean} isNamedEnd whether its link says "end" rather than a number
 */

/**
 * @typedef {object} Asked The step that is `move` steps, or main events, from `step`.
 * @property {"seek" | "forward" | "back" | "errand" | "answer"} how
 * @property {Step} step
 * @property {number} move
 * @property {boolean} main
 * @property {Values} view
 */

/**
 * @typedef {object} Score
 * @property {number} right
 * @property {number} asked
 * @property {number} furthest the furthest step that was ever shown
 * @property {Step[]} answered
 * @property {Verdict} [verdict] the last answer, while its step is on screen
 * @typedef {Feedback & {isSkipped?: boolean}} Verdict
 */

/**
 * An errand, such as an export, takes the place of any other request and moves nobody.
 * A request is dropped when it is cancelled or refused, and an errand also when it is done.
 * @typedef {{type: "seek", step: Step, view: Values}
 *   | {type: "move", by: number, main: boolean}
 *   | {type: "errand", step: Step, view: Values}
 *   | {type: "dropped"}
 *   | {type: "counted", count: Count}
 *   | {type: "arrived", step: Step, frame: Frame, about: About}
 *   | {type: "answer", text: string}
 *   | {type: "skip"}} Event
 */

/**
 * @param {boolean} predicts
 * @returns {Position}
 */
export function beginning(predicts) {
  const count = { steps: 0, complete: false, marks: [], done: 0 };
  return predicts ? { count, score: { right: 0, asked: 0, furthest: 0, answered: [] } } : { count };
}

/**
 * A new `asked` in the result is a request to send. An event that is ignored returns `position`.
 * @param {Position} position
 * @param {Event} event
 * @returns {Position}
 */
export function after(position, event) {
  switch (event.type) {
    case "seek":
    case "errand": {
      const { type: how, step, view } = event;
      return { ...position, asked: { how, step, move: 0, main: false, view } };
    }
    case "move":
      return moved(position, event);
    case "dropped":
      return { ...position, asked: undefined };
    case "counted":
      return { ...position, count: event.count };
    case "arrived":
      return position.asked?.how === "answer"
        ? judged(position, event.frame.feedback)
        : arrived(position, event);
    case "answer":
      return answering(position, event.text);
    case "skip":
      return released(position);
  }
}

/**
 * The step on screen, as a number if that is known.
 * @param {Position} position
 */
export function shownNumber({ shown, count }) {
  const step = shown?.step ?? 0;
  return step === "end" && count.complete ? count.steps : step;
}

/**
 * What a link to here says of the step and the view, as far as the run has decided them.
 * @param {Position} position
 * @returns {{step?: Step, view?: Values}}
 */
export function linked(position) {
  const { shown, asked, held } = position;
  return {
    ...(shown && { step: shown.isNamedEnd ? "end" : shownNumber(position), view: shown.view }),
    ...(held && { step: rank(held.step) - 1, view: { ask: "1" } }),
    ...(asked?.how === "seek" && { step: asked.step }),
  };
}

/**
 * Whether a question is on screen, and has had no answer that counts.
 * @param {Position} position
 */
export function isOpen({ held, score }) {
  return Boolean(held && !score?.answered.includes(held.step));
}

/**
 * Only a first attempt, at a step that the reader has never seen, earns a point.
 * @param {Position} position
 */
export function earnsPoint({ held, score }) {
  return Boolean(held && score && rank(held.step) > score.furthest);
}

/**
 * Presses that come faster than frames add up, unless they might pass over a question.
 * @param {Position} position
 * @param {{by: number, main: boolean}} press
 * @returns {Position}
 */
function moved(position, { by, main }) {
  const { asked, held, count, score } = position;
  const here = shownNumber(position);
  if (held && by < 0) return after(position, { type: "seek", step: here, view: {} });
  if (held && !isOpen(position)) return released(position);
  if (held || (score && asked)) return position;
  const { step, move } = asked ?? { step: here, move: 0 };
  const last = count.complete ? count.steps : Number.MAX_SAFE_INTEGER;
  const target =
    main || move || step === "end"
      ? { step, move: move + by }
      : { step: Math.max(0, Math.min(Math.min(step, last) + by, last)), move: 0 };
  return { ...position, asked: { how: by > 0 ? "forward" : "back", ...target, main, view: {} } };
}

/**
 * @param {Position} position
 * @param {{step: Step, frame: Frame, about: About}} answer
 * @returns {Position}
 */
function arrived({ shown, asked, count, score }, { step, frame, about }) {
  const soughtEnd = asked?.how === "seek" && asked.step === "end";
  const isNamedEnd = step === "end" && (soughtEnd || !count.complete);
  const { ask, ...view } = asked?.view ?? {};
  const stop = { step, view, frame, about, isNamedEnd };
  // Of the moves that were sent, a challenge keeps those that count.
  const moves = frame.scene.attempt?.moves;
  if (moves) view.moves = moves;
  else if (moves === "") delete view.moves;
  const settled = { shown, count, score: score && { ...score, verdict: undefined } };
  const asks = asked?.how === "forward" && frame.question && !score?.answered.includes(step);
  if (score && asks) return { ...settled, held: stop };
  const there = showing(settled, stop);
  // A link to a question names the step before it.
  return ask && score && step !== "end" ? moved(there, { by: 1, main: false }) : there;
}

/**
 * @param {Position} position
 * @param {string} answer which Python is to judge
 * @returns {Position}
 */
function answering(position, answer) {
  const { held, asked } = position;
  if (!held || !isOpen(position) || asked?.how === "answer" || !answer) return position;
  return {
    ...position,
    asked: { how: "answer", step: held.step, move: 0, main: false, view: { answer } },
  };
}

/**
 * A right answer shows the step. A wrong one holds it back until the reader has seen it fail.
 * @param {Position} position
 * @param {Feedback | undefined} verdict
 * @returns {Position}
 */
function judged({ asked: _asked, ...position }, verdict) {
  const { held, score } = position;
  if (!held || !score || !verdict) return position;
  if (verdict.unread) return { ...position, score: { ...score, verdict } };
  const points = Number(earnsPoint(position));
  const scored = {
    ...score,
    right: score.right + (verdict.right ? points : 0),
    asked: score.asked + points,
    answered: [...score.answered, held.step],
    verdict,
  };
  return verdict.right ? released({ ...position, score: scored }) : { ...position, score: scored };
}

/**
 * Show the step that was held back. To skip its question is no wrong answer, and tells the right one.
 * @param {Position} position
 * @returns {Position}
 */
function released(position) {
  const { held, score, count } = position;
  if (!held || !score) return position;
  const verdict = { why: held.frame.question?.why ?? "", isSkipped: true };
  const skipped = { ...score, answered: [...score.answered, held.step], verdict };
  return showing({ count, score: isOpen(position) ? skipped : score }, held);
}

/**
 * @param {Position} position
 * @param {Stop} shown
 * @returns {Position}
 */
function showing({ score, ...rest }, shown) {
  const seen = score && { ...score, furthest: Math.max(score.furthest, rank(shown.step)) };
  return { ...rest, shown, score: seen };
}

/** @param {Step} step */
function rank(step) {
  return step === "end" ? Infinity : step;
}
