// Holds a step back until its question is answered. Python says which choices are right.

/**
 * @import {Choice, Question} from "../frame-types.js"
 * @import {Step} from "./place.js"
 */

export class Quiz {
  /** @type {Question | undefined} */
  question;
  /** @type {Choice | undefined} The last answer, while its step is on screen. */
  verdict;
  right = 0;
  asked = 0;
  #step = 0;
  #furthest = 0;
  /** @type {Set<number>} */
  #answered = new Set();
  #reveal = () => {};

  /** Only a first attempt, at a step that the reader has never seen, earns a point. */
  get counts() {
    return this.#step > this.#furthest;
  }

  /**
   * @param {Step} step
   * @param {Question | undefined} question
   * @param {() => void} reveal
   */
  meet(step, question, reveal) {
    this.question = this.verdict = undefined;
    this.#step = step === "end" ? Infinity : step;
    this.#reveal = () => {
      this.#furthest = Math.max(this.#furthest, this.#step);
      reveal();
    };
    if (question && !this.#answered.has(this.#step)) this.question = question;
    else this.#reveal();
  }

  /** @param {number} at the choice; any other number skips the question */
  choose(at) {
    if (!this.question) return;
    this.verdict = this.question.choices[at];
    if (this.counts) {
      this.asked += 1;
      this.right += Number(Boolean(this.verdict?.right));
    }
    this.#answered.add(this.#step);
    this.question = undefined;
    this.#reveal();
  }
}
