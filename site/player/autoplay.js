import { say } from "../messages.js";

/** @import {Playhead} from "./playhead.js" */

/** @type {[string, number][]} A name, and the milliseconds that a step stays. */
export const SPEEDS = [
  [say("Slow"), 2500],
  [say("Normal"), 1000],
  [say("Fast"), 300],
  [say("Fastest"), 16],
];

export class Autoplay {
  playing = false;
  delay = SPEEDS[1][1];
  #timer = 0;
  #player;

  /** @param {Playhead} player */
  constructor(player) {
    this.#player = player;
  }

  toggle() {
    const { stepper } = this.#player;
    if (this.playing || !stepper) this.pause();
    else {
      this.playing = true;
      if (stepper.step === "end") stepper.seek(0);
      else stepper.move(1, this.#player.byMainEvent);
      this.#timer = setTimeout(() => this.#tick(), this.delay);
    }
    this.#player.changed();
  }

  pause() {
    this.playing = false;
    clearTimeout(this.#timer);
  }

  #tick() {
    const { stepper, byMainEvent } = this.#player;
    if (
      !stepper ||
      stepper.refusal ||
      stepper.quiz?.question ||
      (stepper.step === "end" && !stepper.awaited)
    ) {
      this.toggle();
      return;
    }
    this.#timer = setTimeout(() => this.#tick(), this.delay);
    if (!stepper.awaited) stepper.move(1, byMainEvent);
  }
}
