// The page's side of the worker. A worker that dies or falls silent is replaced.
import { assetUrl } from "../assets.js";

/**
 * @import {Frame} from "../frame-types.js"
 * @import {Values} from "./catalogue.js"
 * @import {Step} from "./place.js"
 * @typedef {{lesson: string, chapter: string, text?: string, file?: string, options: Values}} Run
 * @typedef {{id: number, run: Run, step: Step, move: number, main: boolean, view: Values}} Request
 * @typedef {{request?: Request, file?: {key: string, content: Blob}}} Order
 * @typedef {{steps: number, complete: boolean, marks: number[], done: number}} Count
 * @typedef {{id: number} & (
 *   {kind: "frame", step: Step, frame: Frame, note: string, problems: string[], choices?: string[]}
 *   | {kind: "progress", done: number}
 *   | {kind: "count"} & Count
 *   | {kind: "problem", message: string, limit: number | null}
 *   | {kind: "idle"})} Answer
 */

const SILENCE_SECONDS = 10;
const LOADING_SECONDS = 300;

export class Python {
  /** @type {"idle" | "loading" | "ready" | "failed"} */
  state = "idle";
  failure = "";
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Order | undefined} */
  #unfinished;
  #fileSent = "";
  #silentFor = 0;
  #crashedOn = -1;
  #onAnswer;
  #onState;

  /**
   * @param {(answer: Answer) => void} onAnswer
   * @param {() => void} onState
   */
  constructor(onAnswer, onState) {
    this.#onAnswer = onAnswer;
    this.#onState = onState;
    // Ticks are counted, not the clock, so that a laptop's sleep is not taken for silence.
    setInterval(() => this.#tick(), 1000);
  }

  start() {
    if (this.#worker) return;
    this.#fileSent = "";
    this.#silentFor = 0;
    this.#worker = new Worker(assetUrl("worker.js"), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#lose(event.message || "its worker did not load");
    };
    this.#enter("loading");
    if (this.#unfinished) this.ask(this.#unfinished);
  }

  /** @param {Order} order */
  ask(order) {
    if (!this.#unfinished) this.#silentFor = 0;
    if (this.state === "idle") this.start();
    this.#unfinished = order;
    const isSent = order.file?.key === this.#fileSent;
    this.#worker?.postMessage(isSent ? { request: order.request } : order);
    this.#fileSent = order.file?.key ?? this.#fileSent;
  }

  cancel() {
    if (this.#unfinished) this.#worker?.postMessage({});
    this.#unfinished = undefined;
  }

  /** @param {(Answer | {kind: "ready"} | {kind: "crashed", message: string})[]} messages */
  #receive(messages) {
    this.#silentFor = 0;
    for (const message of messages) {
      if (message.kind === "ready") this.#enter("ready");
      else if (message.kind === "crashed") this.#lose(message.message);
      else if (message.id === this.#unfinished?.request?.id) {
        if (message.kind === "idle") this.#unfinished = undefined;
        this.#onAnswer(message);
      }
    }
  }

  #tick() {
    const loading = this.state === "loading";
    if (!loading && !(this.state === "ready" && this.#unfinished)) return;
    this.#silentFor += 1;
    if (this.#silentFor > (loading ? LOADING_SECONDS : SILENCE_SECONDS)) {
      this.#lose("it stopped answering");
    }
  }

  /** @param {string} cause */
  #lose(cause) {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    if (this.state !== "ready") {
      this.failure = cause;
      this.#enter("failed");
      return;
    }
    const id = this.#unfinished?.request?.id;
    if (id === this.#crashedOn) {
      this.#unfinished = undefined;
      const message = `Python failed twice on this step: ${cause}. Try a shorter input.`;
      this.#onAnswer({ kind: "problem", id, message, limit: null });
    }
    this.#crashedOn = id ?? -1;
    this.start();
  }

  /** @param {Python["state"]} state */
  #enter(state) {
    this.state = state;
    document.documentElement.dataset.python = state;
    this.#onState();
  }
}
