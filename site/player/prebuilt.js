// Answers requests about a short example from the frames that the build made for it.
import { readUnpacked } from "../assets.js";

/** @import {Answer, Request} from "./python.js" */

export class Prebuilt {
  /** The file of the last frames that were wanted, if it did not load. */
  static missing = "";
  #frames;
  /** @type {number[]} */
  #mains;
  /** @type {string[]} */
  #shared;

  /** @param {string} lines as pysrc/sitebuild/prebuilt.py writes them */
  constructor(lines) {
    const [mains, shared, ...frames] = lines.split("\n");
    this.#mains = JSON.parse(mains);
    this.#shared = JSON.parse(shared);
    this.#frames = frames;
  }

  /**
   * @param {string} path
   * @returns {Promise<Prebuilt | undefined>} nothing if they are out of reach: Python can stand in
   */
  static async load(path) {
    Prebuilt.missing = "";
    try {
      return new Prebuilt(await readUnpacked(path));
    } catch {
      Prebuilt.missing = path;
      return undefined;
    }
  }

  /**
   * @param {Request} request
   * @returns {Answer[]}
   */
  answer({ id, step, move, main }) {
    const last = this.#frames.length - 1;
    const from = step === "end" ? last : Math.min(step, last);
    let to = Math.max(0, Math.min(from + move, last));
    if (main && move > 0) to = this.#mains.filter((at) => at > from)[move - 1] ?? last;
    if (main && move < 0) to = this.#mains.filter((at) => at < from).at(move) ?? 0;
    const parts = this.#frames[to].split("\u0001");
    const whole = parts.map((part, at) => (at % 2 ? this.#shared[Number(part)] : part));
    const frame = JSON.parse(whole.join(""));
    return [
      { kind: "count", id, steps: last, complete: true, marks: this.#mains, done: 1 },
      { kind: "frame", id, step: to === last ? "end" : to, frame, note: "", problems: [] },
    ];
  }
}
