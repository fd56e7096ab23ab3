// One run: asks for frames, and holds the latest answer. An answer to an older request is dropped.

/**
 * @import {Frame} from "../frame-types.js"
 * @import {Values} from "./catalogue.js"
 * @import {Step} from "./place.js"
 * @import {Prebuilt} from "./prebuilt.js"
 * @import {Answer, Count, Order, Python, Request, Run} from "./python.js"
 * @typedef {{run: Run, file?: Order["file"], prebuilt?: Prebuilt}} Material
 */

let lastId = 0;

export class Stepper {
  /** @type {Frame | undefined} */
  frame;
  /** @type {Step} */
  step = 0;
  /** @type {Values} */
  view = {};
  /** @type {Count} */
  count = { steps: 0, complete: false, marks: [], done: 0 };
  /** @type {Request | undefined} The request whose frame has not come. */
  awaited;
  /** @type {number | undefined} The share done, once a wait is long enough to show. */
  progress;
  counting = false;
  note = "";
  /** @type {string[]} */
  problems = [];
  /** @type {string[]} The ways of reading the file that the reader may want to change. */
  choices = [];
  /** @type {{message: string, limit: number | null} | undefined} */
  refusal;
  #id = 0;
  #python;
  #material;
  #onChange;

  /**
   * @param {Python} python
   * @param {Material} material
   * @param {() => void} onChange
   */
  constructor(python, material, onChange) {
    this.#python = python;
    this.#material = material;
    this.#onChange = onChange;
  }

  get isOfFile() {
    return Boolean(this.#material.file);
  }

  /** The step that is drawn, as a number if that is known. */
  get number() {
    return this.step === "end" && this.count.complete ? this.count.steps : this.step;
  }

  /**
   * @param {Step} step
   * @param {Values} view
   */
  seek(step, view = {}) {
    this.#ask(step, 0, false, view);
  }

  /**
   * Presses that come faster than frames add up.
   * @param {number} by
   * @param {boolean} main
   */
  move(by, main) {
    const { step, move } = this.awaited ?? { step: this.number, move: 0 };
    const last = this.count.complete ? this.count.steps : Number.MAX_SAFE_INTEGER;
    if (main || move || step === "end") this.#ask(step, move + by, main, {});
    else this.seek(Math.max(0, Math.min(Math.min(step, last) + by, last)));
  }

  cancel() {
    this.#python.cancel();
    this.#id = 0;
    this.awaited = this.progress = undefined;
    this.counting = false;
    this.#onChange();
  }

  /**
   * @param {Step} step
   * @param {number} move
   * @param {boolean} main
   * @param {Values} view
   */
  #ask(step, move, main, view) {
    const { run, file, prebuilt } = this.#material;
    this.#id = ++lastId;
    const request = { id: this.#id, run, step, move, main, view };
    this.awaited = request;
    if (prebuilt && Object.keys(view).length === 0) {
      this.#python.cancel();
      for (const answer of prebuilt.answer(request)) this.receive(answer);
    } else {
      this.#python.ask({ request, file });
      this.#onChange();
    }
  }

  /** @param {Answer} answer */
  receive(answer) {
    if (answer.id !== this.#id) return;
    if (answer.kind === "progress") this.progress = answer.done;
    if (answer.kind === "count") {
      this.count = answer;
      this.counting = !answer.complete;
    }
    if (answer.kind === "frame") {
      ({ frame: this.frame, step: this.step, note: this.note, problems: this.problems } = answer);
      this.choices = answer.choices ?? [];
      this.view = this.awaited?.view ?? {};
      this.awaited = this.progress = this.refusal = undefined;
    }
    if (answer.kind === "problem") {
      this.refusal = answer;
      this.awaited = this.progress = undefined;
      this.counting = false;
    }
    this.#onChange();
  }
}
