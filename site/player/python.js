// The page's side of the worker. A worker that dies or falls silent is replaced.
import { startWorker, unusable } from "../assets.js";
import { say } from "../messages.js";

/**
 * @import {Frame} from "../frame-types.js"
 * @import {Values} from "./catalogue.js"
 * @import {Step} from "./place.js"
 * @typedef {{lesson: string, chapter: string, text?: string, file?: string, options: Values,
 *   asks?: boolean}} Run
 * @typedef {{id: number, run: Run, step: Step, move: number, main: boolean, view: Values,
 *   want?: string, options?: Values}} Request
 * @typedef {{request?: Request, file?: {key: string, content: Blob}}} Order
 * @typedef {{steps: number, complete: boolean, marks: number[], done: number}} Count
 * @typedef {{note: string, problems: string[], choices?: string[], isPicture?: boolean}} About the input
 * @typedef {{id: number} & (
 *   {kind: "frame", step: Step, frame: Frame} & About
 *   | {kind: "value", value: any}
 *   | {kind: "progress", done: number}
 *   | {kind: "count"} & Count
 *   | {kind: "problem", message: string, limit: number | null, chapter?: string}
 *   | {kind: "idle"})} Answer
 * @typedef {Pick<Python, "state" | "ask" | "cancel" | "onAnswer" | "onState">} Answerer
 *   the worker, or a notebook's kernel
 */

const SILENCE_SECONDS = 10;
const GREETING_SECONDS = 30;
const LOADING_SECONDS = 300;

export class Python {
  /** @type {"idle" | "loading" | "ready" | "failed"} */
  state = "idle";
  failure = "";
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Order | undefined} */
  #unfinished;
  #deathsInARow = 0;
  #fileSent = "";
  #silentFor = 0;
  #hasGreeted = false;
  #crashedOn = -1;
  #triesAgain;
  #ticker = 0;

  /** @type {(answer: Answer) => void} */
  onAnswer = () => {};
  onState = () => {};

  /** @param {boolean} triesAgain whether a request that killed the worker gets a second chance */
  constructor(triesAgain = true) {
    this.#triesAgain = triesAgain;
  }

  start() {
    if (this.#worker) return;
    this.#fileSent = "";
    this.#silentFor = 0;
    this.#hasGreeted = false;
    try {
      this.#worker = startWorker();
    } catch (error) {
      this.#fail(/** @type {Error} */ (error).message);
      return;
    }
    this.#worker.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    this.#worker.onerror = (event) => {
      event.preventDefault();
      const isRunning = this.state === "ready" && event.message;
      this.#lose(isRunning ? event.message : unusable("worker.js").message);
    };
    // Ticks are counted, not the clock, so that a laptop's sleep is not taken for silence.
    this.#ticker = setInterval(() => this.#tick(), 1000);
    this.#enter("loading");
  }

  stop() {
    clearInterval(this.#ticker);
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  restart() {
    this.#unfinished = undefined;
    this.stop();
    this.start();
  }

  /** @param {Order} order */
  ask(order) {
    if (!this.#unfinished) this.#silentFor = 0;
    if (this.state === "idle") this.start();
    this.#unfinished = order;
    if (this.state !== "ready") return;
    const isSent = order.file?.key === this.#fileSent;
    this.#worker?.postMessage(isSent ? { request: order.request } : order);
    this.#fileSent = order.file?.key ?? this.#fileSent;
  }

  cancel() {
    if (this.#unfinished && this.state === "ready") this.#worker?.postMessage({});
    this.#unfinished = undefined;
  }

  /** @param {(Answer | {kind: "ready"} | {kind: "crashed", message: string})[]} messages */
  #receive(messages) {
    this.#silentFor = 0;
    this.#hasGreeted = true;
    for (const message of messages) {
      if (message.kind === "ready") {
        this.#enter("ready");
        if (this.#unfinished) this.ask(this.#unfinished);
      } else if (message.kind === "crashed") this.#lose(message.message);
      else if (message.id === this.#unfinished?.request?.id) {
        if (message.kind === "idle") this.#unfinished = undefined;
        this.#deathsInARow = 0;
        this.onAnswer(message);
      }
    }
  }

  #tick() {
    const loading = this.state === "loading";
    if (!loading && !(this.state === "ready" && this.#unfinished)) return;
    this.#silentFor += 1;
    if (!this.#hasGreeted && this.#silentFor > GREETING_SECONDS) {
      this.#lose(unusable("worker.js").message);
    } else if (this.#silentFor > (loading ? LOADING_SECONDS : SILENCE_SECONDS)) {
      this.#lose(say("it stopped answering"));
    }
  }

  /** @param {string} cause */
  #lose(cause) {
    this.stop();
    this.#deathsInARow += 1;
    if (this.state !== "ready" || (!this.#unfinished && this.#deathsInARow > 2)) {
      this.#fail(cause);
      return;
    }
    const id = this.#unfinished?.request?.id;
    if (id !== undefined && (id === this.#crashedOn || !this.#triesAgain)) {
      this.#unfinished = undefined;
      const message = this.#triesAgain
        ? say("Python failed twice on this step: {cause}. Try a shorter input.", { cause })
        : say("(Python: {cause}.)", { cause });
      this.onAnswer({ kind: "problem", id, message, limit: null });
    }
    this.#crashedOn = id ?? -1;
    this.start();
  }

  /** @param {string} cause */
  #fail(cause) {
    this.failure = cause;
    this.#enter("failed");
  }

  /** @param {Python["state"]} state */
  #enter(state) {
    this.state = state;
    this.onState();
  }
}
