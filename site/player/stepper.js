// One run: sends what its position asks for, and hands it the answers. A stale answer is dropped.
import { say } from "../messages.js";
import { after, beginning, earnsPoint, isOpen, shownNumber } from "./position.js";

/**
 * @import {Frame} from "../frame-types.js"
 * @import {Values} from "./catalogue.js"
 * @import {Step} from "./place.js"
 * @import {Asked, Event} from "./position.js"
 * @import {Prebuilt} from "./prebuilt.js"
 * @import {About, Answer, Answerer, Order, Request, Run} from "./python.js"
 * @typedef {{run: Run, file?: Order["file"], prebuilt?: Prebuilt, warms?: boolean}} Material
 * @typedef {{fields: Partial<Request>, resolve: (answer: any) => void,
 *   reject: (error: Error) => void}} Errand
 */

let lastId = 0;

export class Stepper {
  /** @type {number | undefined} The share done, once a wait is long enough to show. */
  progress;
  counting = false;
  /** @type {{message: string, limit: number | null, chapter?: string} | undefined} */
  refusal;
  /** @type {Frame["scene"] | undefined} Drawn for a handout, in place of the reader's step. */
  #peeked;
  /** @type {Errand | undefined} */
  #errand;
  #id = 0;
  #position;
  #python;
  #material;
  #onChange;

  /**
   * @param {Answerer} python
   * @param {Material} material
   * @param {() => void} onChange
   */
  constructor(python, material, onChange) {
    this.#python = python;
    this.#material = material;
    this.#onChange = onChange;
    this.#position = beginning(Boolean(material.run.asks));
  }

  get position() {
    return this.#position;
  }

  get isOfFile() {
    return Boolean(this.#material.file);
  }

  get frame() {
    return this.#position.shown?.frame;
  }

  get step() {
    return this.#position.shown?.step ?? 0;
  }

  get number() {
    return shownNumber(this.#position);
  }

  get count() {
    return this.#position.count;
  }

  get awaited() {
    return this.#position.asked;
  }

  /** @returns {About} */
  get about() {
    return this.#position.shown?.about ?? { note: "", problems: [] };
  }

  get quiz() {
    const { score, held } = this.#position;
    if (!score) return undefined;
    return {
      ...score,
      question: held?.frame.question,
      isOpen: isOpen(this.#position),
      counts: earnsPoint(this.#position),
      answer: (/** @type {string} */ text) => this.#apply({ type: "answer", text }),
      skip: () => this.#apply({ type: "skip" }),
    };
  }

  get scene() {
    const { held, score } = this.#position;
    const asking = held && (score?.verdict?.scene ?? held.frame.question?.scene);
    return this.#peeked ?? asking ?? this.frame?.scene;
  }

  /**
   * @param {Step} step
   * @param {Values} view
   */
  seek(step, view = {}) {
    this.#apply({ type: "seek", step, view });
  }

  /**
   * @param {number} by
   * @param {boolean} main
   */
  move(by, main) {
    this.#apply({ type: "move", by, main });
  }

  /**
   * Ask Python for something other than a frame. pysrc/repetend/page/worker.py lists what.
   * @param {string} want
   * @param {Values} options
   */
  async call(want, options = {}) {
    const view = this.#position.shown?.view ?? {};
    return (await this.#runErrand(this.step, view, { want, options })).value;
  }

  /**
   * Draw a step, or its question, without going there.
   * @param {Step} step
   * @param {boolean} asks
   * @returns {Promise<{step: Step, frame: Frame}>}
   */
  async peek(step, asks) {
    const answer = await this.#runErrand(step, {}, { run: { ...this.#material.run, asks } });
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
    this.#errand?.reject(cancelled());
    this.#settle({ type: "dropped" });
  }

  /** @param {Answer} answer */
  receive(answer) {
    if (answer.id !== this.#id) return;
    if (answer.kind === "count") {
      this.counting = !answer.complete;
      this.#apply({ type: "counted", count: answer });
    } else if (answer.kind === "problem") {
      this.counting = false;
      if (this.#errand) this.#errand.reject(new Error(answer.message));
      else this.refusal = answer;
      this.#settle({ type: "dropped" });
    } else if (answer.kind === "frame" && !this.#errand) {
      this.refusal = undefined;
      this.#settle({ type: "arrived", step: answer.step, frame: answer.frame, about: answer });
    } else if (answer.kind === "frame" || answer.kind === "value") {
      this.#errand?.resolve(answer);
      this.#settle({ type: "dropped" });
    } else {
      if (answer.kind === "progress") this.progress = answer.done;
      this.#onChange();
    }
  }

  /**
   * @param {Event} event
   * @param {Errand} [errand] that waits for the answer to the event's request
   */
  #apply(event, errand) {
    const before = this.#position;
    this.#position = after(before, event);
    const { asked } = this.#position;
    if (asked && asked !== before.asked) this.#send(asked, errand);
    this.#onChange();
  }

  /** @param {Event} event that ends the wait */
  #settle(event) {
    this.progress = this.#errand = undefined;
    this.#apply(event);
  }

  /**
   * @param {Step} step
   * @param {Values} view
   * @param {Errand["fields"]} fields
   * @returns {Promise<any>}
   */
  #runErrand(step, view, fields) {
    return new Promise((resolve, reject) =>
      this.#apply({ type: "errand", step, view }, { fields, resolve, reject }),
    );
  }

  /**
   * @param {Asked} asked
   * @param {Errand | undefined} errand
   */
  #send({ step, move, main, view }, errand) {
    const { run, file, prebuilt, warms } = this.#material;
    this.#errand?.reject(cancelled());
    this.#errand = errand;
    this.#id = ++lastId;
    const request = { id: this.#id, run, step, move, main, view, ...errand?.fields };
    if (prebuilt && !request.want && !request.run.asks && Object.keys(view).length === 0) {
      this.#python.cancel();
      for (const answer of prebuilt.answer(request)) this.receive(answer);
      // Python does the same search meanwhile, unheard, so that the first click need not wait.
      if (warms && this.#python.state !== "idle")
        this.#python.ask({ request: { ...request, id: ++lastId }, file });
    } else this.#python.ask({ request, file });
  }
}

function cancelled() {
  return new Error(say("Cancelled."));
}
