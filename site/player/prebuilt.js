// Answers requests about a short example from the frames that the build made for it.
import { readUnpacked } from "../assets.js";

/** @import {Answer, Request} from "./python.js" */

export class Prebuilt {
  /** The file of the last frames that were wanted, if it did not load. */
  static missing = "";
  #frames;
  /** @type {number[]} */
  #mains;

  /** @param {string} lines */
  constructor(lines) {
    const [mains, ...frames] = lines.split("\n");
    this.#mains = JSON.parse(mains);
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
    const frame = JSON.parse(this.#frames[to]);
    return [
      { kind: "count", id, steps: last, complete: true, marks: this.#mains, done: 1 },
      { kind: "frame", id, step: to === last ? "end" : to, frame, note: "", problems: [] },
    ];
  }
}
