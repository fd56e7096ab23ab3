// The view's side of pysrc/repetend/notebook/kernel.py. It stands where the page has its worker.

/**
 * @import {Values} from "../player/catalogue.js"
 * @import {Step} from "../player/place.js"
 * @import {Answer, Order, Run} from "../player/python.js"
 * @typedef {{get: (name: string) => string, send: (content: object) => void,
 *   on: (event: string, listener: (content: any) => void) => void}} Model as anywidget gives it
 * @typedef {{ticket: string, run: Run, step: Step, view: Values, answers: Answer[]}} Shown
 */

const SILENCE_MS = 3000;

export class Kernel {
  /** @type {import("../player/python.js").Python["state"]} */
  state = "ready";
  /** It is busy with a cell, or it is gone. */
  isSilent = false;
  /** Two windows may be open on one kernel, and each hears the answers to the other. */
  #client = crypto.getRandomValues(new Uint32Array(2)).join("-");
  /** @type {{ticket: string, id: number} | undefined} */
  #job;
  /** @type {Shown | undefined} Work that another began, and that the next request takes up. */
  #offered;
  #silence = 0;
  #model;

  /** @type {(answer: Answer) => void} */
  onAnswer = () => {};
  onState = () => {};
  /** @type {(shown: Shown) => void} Python or another window has moved. It must seek that step. */
  onMoved = () => {};

  /** @param {Model} model */
  constructor(model) {
    this.#model = model;
    model.on("change:_shown", () => this.catchUp());
    model.on("msg:custom", ({ client, ticket, answers }) => {
      if (client !== this.#client) return;
      this.#heard();
      if (ticket !== this.#job?.ticket) return;
      this.#pass(JSON.parse(answers));
      if (ticket === this.#job?.ticket) this.#send({ ticket });
    });
  }

  catchUp() {
    /** @type {Shown} */
    const shown = JSON.parse(this.#model.get("_shown"));
    if (shown.ticket === this.#job?.ticket) this.#pass(shown.answers);
    else if (!shown.ticket.startsWith(this.#client)) {
      this.#offered = shown;
      this.onMoved(shown);
    }
  }

  /** @param {Order} order */
  ask({ request }) {
    if (!request) return;
    const offered = this.#offered;
    const ticket = offered?.ticket ?? `${this.#client}:${request.id}`;
    this.#offered = undefined;
    this.#job = { ticket, id: request.id };
    this.#send(offered ? { ticket } : { ticket, request });
    this.#pass(offered?.answers ?? []);
  }

  cancel() {
    if (this.#job) this.#send({ ticket: this.#job.ticket, cancel: true });
    this.#job = undefined;
  }

  /** @param {Answer[]} answers */
  #pass(answers) {
    const id = this.#job?.id ?? 0;
    for (const answer of answers) {
      if (answer.kind === "idle") this.#job = undefined;
      this.onAnswer({ ...answer, id });
    }
  }

  /** @param {object} order */
  #send(order) {
    this.#silence ||= setTimeout(() => {
      this.isSilent = true;
      this.onState();
    }, SILENCE_MS);
    try {
      this.#model.send({ client: this.#client, ...order });
    } catch {
      // The kernel is gone, and its silence will say so.
    }
  }

  #heard() {
    clearTimeout(this.#silence);
    this.#silence = 0;
    if (this.isSilent) queueMicrotask(this.onState);
    this.isSilent = false;
  }
}
