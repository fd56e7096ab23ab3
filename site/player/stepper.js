// One run: asks for frames, and holds the latest answer. An answer to an older request is dropped.
import { Quiz } from "./quiz.js";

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
  /** @type {Request | undefined} The request whose answer has not come. */
  awaited;
  /** @type {number | undefined} The share done, once a wait is long enough to show. */
  progress;
  counting = false;
  /** @type {{note: string, problems: string[], choices?: string[]}} About the input. */
  about = { note: "", problems: [] };
  /** @type {{message: string, limit: number | null} | undefined} */
  refusal;
  /** @type {Quiz | undefined} */
  quiz;
  /** @type {Frame["scene"] | undefined} Drawn for a handout, in place of the reader's step. */
  #peeked;
  /** @type {{resolve: (answer: any) => void, reject: (error: Error) => void} | undefined} */
  #caller;
  #isForward = false;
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
    if (material.run.asks) this.quiz = new Quiz();
  }

  get isOfFile() {
    return Boolean(this.#material.file);
  }

  /** The step that is drawn, as a number if that is known. */
  get number() {
    return this.step === "end" && this.count.complete ? this.count.steps : this.step;
  }

  get scene() {
    return this.#peeked ?? this.quiz?.question?.scene ?? this.frame?.scene;
  }

  /**
   * @param {Step} step
   * @param {Values} view
   */
  seek(step, view = {}) {
    this.#ask({ step, view });
  }

  /**
   * Presses that come faster than frames add up, unless they might pass over a question.
   * @param {number} by
   * @param {boolean} main
   */
  move(by, main) {
    if (this.quiz?.question && by < 0) return this.seek(this.number);
    if (this.quiz?.question || (this.quiz && this.awaited)) return;
    const { step, move } = this.awaited ?? { step: this.number, move: 0 };
    const last = this.count.complete ? this.count.steps : Number.MAX_SAFE_INTEGER;
    if (main || move || step === "end") this.#ask({ step, move: move + by, main }, by > 0);
    else this.#ask({ step: Math.max(0, Math.min(Math.min(step, last) + by, last)) }, by > 0);
  }

  /**
   * Ask Python for something other than a frame. pysrc/repetend/worker.py lists what.
   * @param {string} want
   * @param {Values} options
   */
  async call(want, options = {}) {
    return (await this.#answerTo({ want, options, step: this.step, view: this.view })).value;
  }

  /**
   * Draw a step, or its question, without going there.
   * @param {Step} step
   * @param {boolean} asks
   * @returns {Promise<{step: Step, frame: Frame}>}
   */
  async peek(step, asks) {
    const answer = await this.#answerTo({ step, run: { ...this.#material.run, asks } });
    this.#peeked = (answer.frame.question ?? answer.frame).scene;
    this.#onChange();
    return answer;
  }

  stopPeeking() {
    this.#peeked = undefined;
    this.#onChange();
  }

  cancel() {
    this.#python.cancel();
    this.#id = 0;
    this.counting = false;
    this.#settle()?.reject(new Error("Cancelled."));
    this.#onChange();
  }

  /**
   * @param {Partial<Request>} request
   * @returns {Promise<any>}
   */
  #answerTo(request) {
    return new Promise((resolve, reject) => this.#ask(request, false, { resolve, reject }));
  }

  #settle() {
    const caller = this.#caller;
    this.awaited = this.progress = this.#caller = undefined;
    return caller;
  }

  /**
   * @param {Partial<Request>} fields
   * @param {{resolve: (answer: any) => void, reject: (error: Error) => void}} [caller]
   */
  #ask(fields, isForward = false, caller = undefined) {
    const { run, file, prebuilt } = this.#material;
    this.#caller?.reject(new Error("Cancelled."));
    this.#id = ++lastId;
    const request = { id: this.#id, run, step: 0, move: 0, main: false, view: {}, ...fields };
    [this.awaited, this.#isForward, this.#caller] = [request, isForward, caller];
    if (prebuilt && !request.want && !request.run.asks && Object.keys(request.view).length === 0) {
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
    if (answer.kind === "problem") {
      const caller = this.#settle();
      caller?.reject(new Error(answer.message));
      if (!caller) this.refusal = answer;
      this.counting = false;
    }
    if (answer.kind === "value" || (answer.kind === "frame" && this.#caller)) {
      this.#settle()?.resolve(answer);
    } else if (answer.kind === "frame") this.#arrive(answer);
    this.#onChange();
  }

  /** @param {Answer & {kind: "frame"}} answer */
  #arrive(answer) {
    const view = this.awaited?.view ?? {};
    const reveal = () => {
      [this.frame, this.step, this.about, this.view] = [answer.frame, answer.step, answer, view];
      this.#onChange();
    };
    this.refusal = undefined;
    this.#settle();
    if (!this.quiz) reveal();
    else this.quiz.meet(answer.step, this.#isForward ? answer.frame.question : undefined, reveal);
  }
}
