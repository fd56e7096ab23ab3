// A notebook's player. It has no address bar: the kernel says where to begin, and a trail leads back.
import { entryOf, placeAt, runAt } from "../player/place.js";
import { Playhead } from "../player/playhead.js";
import { Stepper } from "../player/stepper.js";

/**
 * @import {Catalogue} from "../player/catalogue.js"
 * @import {Place} from "../player/place.js"
 * @import {Run} from "../player/python.js"
 * @import {Kernel, Shown} from "./kernel.js"
 */

/** @extends {Playhead<Kernel>} */
export class NotebookPlayer extends Playhead {
  /** @type {{place: Place, run: Run}[]} Where the reader was when a link led to another run. */
  trail = [];
  showsCode = true;
  /** @type {Run | undefined} */
  #run;

  /**
   * @param {Catalogue} catalogue
   * @param {Kernel} kernel
   * @param {() => void} changed
   */
  constructor(catalogue, kernel, changed) {
    super(catalogue, kernel, changed);
    kernel.onMoved = (shown) => this.#follow(shown);
    kernel.onAnswer = (answer) => {
      const { stepper } = this;
      stepper?.receive(answer);
      // Another window has cancelled this work, or put its own in its place.
      if (answer.kind === "idle" && (stepper?.awaited || stepper?.counting)) stepper.cancel();
    };
  }

  /** @param {Place} place */
  visit(place) {
    if (this.place && this.#run) this.trail.push({ place: this.place, run: this.#run });
    const file = entryOf(this.catalogue, place.input)?.name;
    this.#enter(place, { ...runAt(this.catalogue, place), ...(file ? { file } : place.input) });
  }

  back() {
    const earlier = this.trail.pop();
    if (earlier) this.#enter(earlier.place, earlier.run);
  }

  /** @param {Shown} shown */
  #follow({ run, step, view }) {
    if (JSON.stringify(run) === JSON.stringify(this.#run)) return this.seek(step, view);
    const { lesson, chapter, options, text = "", file } = run;
    const data = this.catalogue.library.find(({ name }) => name === file)?.name;
    /** @type {import("../player/catalogue.js").Values} */
    const input = data ? { data } : file ? { file } : { text };
    const address = { path: [lesson], values: { chapter, ...input }, problems: [] };
    this.#enter({ ...placeAt(this.catalogue, address), options, step, view }, run);
  }

  /**
   * @param {Place} place
   * @param {Run} run
   */
  #enter(place, run) {
    [this.opened, this.#run] = [place, run];
    this.stepper = new Stepper(this.python, { run }, this.changed);
    this.seek(place.step, place.view);
  }
}
