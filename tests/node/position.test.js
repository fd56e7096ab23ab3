import assert from "node:assert/strict";
import { test } from "node:test";
import {
  after,
  beginning,
  earnsPoint,
  isOpen,
  linked,
  shownNumber,
} from "../../site/player/position.js";
import { frozen } from "./frozen.js";

const QUESTION = { answers: ["7"], why: "the rule" };
const NEXT = { type: "move", by: 1, main: false };
const BACK = { type: "move", by: -1, main: false };
const NEXT_MAIN = { ...NEXT, main: true };
const DROPPED = { type: "dropped" };
const SKIP = { type: "skip" };
const ANSWER = { type: "answer", text: "7" };
const [WRONG, RIGHT, UNREAD] = [
  { why: "wrong" },
  { why: "right", right: true },
  { why: "unread", unread: true },
].map((feedback) => [ANSWER, { type: "arrived", step: 3, frame: { feedback }, about: {} }]);

const seek = (step, view = {}) => ({ type: "seek", step, view });
const counted = (steps, complete = true) => ({ type: "counted", count: { steps, complete } });
const arrived = (step, question, scene = {}) => ({
  type: "arrived",
  step,
  frame: { question, scene },
  about: {},
});
const play = (start, ...events) =>
  events.flat().reduce((at, event) => frozen(after(at, event)), start);
const at = (step, predicts = false) => play(beginning(predicts), seek(step), arrived(step));
const wanted = ({ asked }) => [asked.step, asked.move];

test("the step on screen stays until the one that was asked for arrives", () => {
  const waiting = play(at(2), seek(7, { page: "3" }));
  assert.deepEqual([waiting.shown.step, waiting.shown.view, waiting.asked.step], [2, {}, 7]);
  const { shown, asked } = play(waiting, arrived(7));
  assert.deepEqual([shown.step, shown.view, asked], [7, { page: "3" }, undefined]);
});

test("a move leaves the view behind", () => {
  const paged = play(at(2), seek(2, { page: "3" }), arrived(2));
  assert.deepEqual(play(paged, NEXT, arrived(3)).shown.view, {});
});

test("presses that come faster than frames add up", () => {
  assert.deepEqual(wanted(play(at(2), NEXT, NEXT, NEXT, BACK)), [4, 0]);
  assert.deepEqual(wanted(play(at(2), NEXT_MAIN, NEXT_MAIN)), [2, 2]);
  assert.deepEqual(wanted(play(beginning(false), seek(5), NEXT)), [6, 0]);
});

test("presses past either end are not stored up", () => {
  assert.deepEqual(wanted(play(at(0), BACK, BACK, NEXT)), [1, 0]);
  assert.deepEqual(wanted(play(at(4), counted(5), NEXT, NEXT, NEXT, BACK)), [4, 0]);
  assert.deepEqual(wanted(play(at(4), counted(5), seek(99), BACK)), [4, 0]);
});

test("a count that is not complete is no limit", () => {
  assert.deepEqual(wanted(play(at(5), counted(5, false), NEXT)), [6, 0]);
});

test("the end gets its number once the steps are counted", () => {
  assert.equal(shownNumber(at("end")), "end");
  assert.deepEqual(wanted(play(at("end"), BACK, BACK)), ["end", -2]);
  assert.equal(shownNumber(play(at("end"), counted(9))), 9);
  assert.deepEqual(wanted(play(at("end"), counted(9), BACK)), [8, 0]);
});

test("a dropped request is forgotten, so the next press starts from the screen", () => {
  assert.deepEqual(wanted(play(at(2), seek(900), DROPPED, NEXT)), [3, 0]);
});

test("an errand moves neither the reader nor the link", () => {
  const busy = play(at(2), { type: "errand", step: 8, view: {} });
  assert.deepEqual([busy.asked.step, linked(busy).step], [8, 2]);
  assert.deepEqual(play(busy, DROPPED).shown, at(2).shown);
});

test("a link says end if the reader asked for the end, or its number is unknown", () => {
  const last = play(at(8), counted(9));
  assert.equal(linked(play(last, seek("end"), arrived("end"))).step, "end");
  assert.equal(linked(play(last, NEXT, arrived("end"))).step, 9);
  assert.equal(linked(play(last, seek(99), arrived("end"))).step, 9);
  assert.equal(linked(play(at(8), NEXT, arrived("end"))).step, "end");
});

test("a link names a step that is sought, but not one that is held back", () => {
  assert.deepEqual(linked(beginning(false)), {});
  assert.deepEqual(linked(play(at(2), seek(7))), { step: 7, view: {} });
  assert.equal(linked(play(at(2, true), NEXT, arrived(3, QUESTION))).step, 2);
});

const asking = play(at(2, true), NEXT, arrived(3, QUESTION));

test("a question holds its step back until it is answered", () => {
  assert.deepEqual([asking.shown.step, asking.held.step], [2, 3]);
  assert.equal(after(asking, NEXT), asking);
  const { shown, held, score } = play(asking, RIGHT);
  assert.deepEqual([shown.step, held, score.verdict.why], [3, undefined, "right"]);
});

test("Python is asked to judge an answer, at the step that is held back", () => {
  const waiting = play(asking, ANSWER);
  assert.deepEqual([waiting.asked.step, waiting.asked.view], [3, { answer: "7" }]);
  assert.equal(after(waiting, ANSWER), waiting);
});

test("a right answer earns a point, a wrong one counts as asked, and a skip as nothing", () => {
  const scores = [RIGHT, WRONG, SKIP, UNREAD].map((reply) => play(asking, reply).score);
  assert.deepEqual(
    scores.map(({ right, asked, verdict }) => `${right} of ${asked}, ${verdict?.why}`),
    ["1 of 1, right", "0 of 1, wrong", "0 of 0, the rule", "0 of 0, unread"],
  );
});

test("an answer that was not understood may be mended, for the full point", () => {
  assert.equal(isOpen(play(asking, UNREAD)), true);
  assert.equal(play(asking, UNREAD, RIGHT).score.right, 1);
  assert.deepEqual(play(asking, UNREAD, SKIP).score.verdict, { why: "the rule", isSkipped: true });
});

test("a wrong answer is played out before its step, and a second one is ignored", () => {
  const failed = play(asking, WRONG);
  assert.deepEqual([failed.shown.step, isOpen(failed)], [2, false]);
  assert.equal(after(failed, ANSWER), failed);
  const { shown, held, score } = play(failed, NEXT);
  assert.deepEqual([shown.step, held, score.verdict.why], [3, undefined, "wrong"]);
  assert.equal(play(failed, NEXT, NEXT, arrived(4)).score.verdict, undefined);
});

test("the link to a question asks it again", () => {
  const far = play(at(0, true), NEXT_MAIN, arrived(3, QUESTION));
  const { step, view } = linked(far);
  const opening = play(beginning(true), seek(step, view), arrived(step));
  assert.deepEqual([step, opening.shown.view, wanted(opening)], [2, {}, [3, 0]]);
  assert.equal(isOpen(play(opening, arrived(3, QUESTION))), true);
  assert.equal(play(beginning(false), seek(step, view), arrived(step)).asked, undefined);
});

test("a challenge's link keeps only the moves that count", () => {
  const kept = (moves) =>
    linked(play(at(0), seek(0, { moves: "a\nb" }), arrived(0, undefined, { attempt: { moves } })));
  assert.deepEqual([kept("a").view, kept("").view], [{ moves: "a" }, {}]);
});

test("only a step forward asks, and only while the reader predicts", () => {
  for (const start of [play(at(2), NEXT), play(at(4, true), BACK), play(at(2, true), seek(3))]) {
    const { shown, held } = play(start, arrived(3, QUESTION));
    assert.deepEqual([shown.step, held], [3, undefined]);
  }
});

test("fast presses cannot pass over a question", () => {
  assert.deepEqual(wanted(play(at(2, true), NEXT, NEXT, NEXT)), [3, 0]);
});

test("Back leaves a question open, to be asked again for a point", () => {
  const leaving = play(asking, BACK);
  assert.deepEqual(wanted(leaving), [2, 0]);
  const left = play(leaving, arrived(2));
  assert.equal(left.held, undefined);
  assert.equal(play(left, NEXT, arrived(3, QUESTION), RIGHT).score.right, 1);
});

test("an answered question is not asked again", () => {
  const again = play(asking, WRONG, BACK, arrived(2), NEXT, arrived(3, QUESTION));
  assert.deepEqual([again.shown.step, again.held], [3, undefined]);
});

test("a step that the reader has been to or past earns nothing", () => {
  assert.equal(earnsPoint(asking), true);
  for (const seen of [3, 4, "end"]) {
    const late = play(at(seen, true), seek(2), arrived(2), NEXT, arrived(3, QUESTION));
    const { right, asked } = play(late, RIGHT).score;
    assert.deepEqual([earnsPoint(late), right, asked], [false, 0, 0]);
  }
});
