// The moves within a place and away from it, which the page and a notebook make alike.
import { Autoplay } from "./autoplay.js";
import { changedPlace, keepsRun } from "./place.js";
import { linked } from "./position.js";

/**
 * @import {Go} from "../frame-types.js"
 * @import {Catalogue} from "./catalogue.js"
 * @import {Place, Step} from "./place.js"
 * @import {Answerer} from "./python.js"
 * @import {Stepper} from "./stepper.js"
 */

/** @template {Answerer} [Python=Answerer] */
export class Playhead {
  /** @type {Stepper | undefined} */
  stepper;
  /** @type {Place | undefined} As it was opened. From then on, the run knows the step and view. */
  opened;
  /** @type {((stepper: Stepper) => void)[]} Presses made while the run is still being opened. */
  early = [];
  byMainEvent = false;
  soundsNotes = false;
  /** @type {Autoplay} */
  autoplay = new Autoplay(this);

  /**
   * @param {Catalogue} catalogue
   * @param {Python} python
   * @param {() => void} changed
   */
  constructor(catalogue, python, changed) {
    this.python = python;
    python.onAnswer = (answer) => this.stepper?.receive(answer);
    python.onState = changed;
    this.catalogue = catalogue;
    this.changed = changed;
  }

  /** @returns {Place | undefined} nothing on a page that is only read */
  get place() {
    return this.opened && { ...this.opened, ...(this.stepper && linked(this.stepper.position)) };
  }

  /**
   * Change parts of the link. An empty value removes its part, unless that is the text.
   * @param {Go} changes
   */
  go(changes) {
    const { place, stepper } = this;
    if (!place) return;
    if ("view.answer" in changes) return stepper?.quiz?.answer(changes["view.answer"]);
    const view = stepper?.awaited?.how === "seek" ? stepper.awaited.view : place.view;
    const { shown, held } = stepper?.position ?? {};
    const here = { ...place, step: held ? place.step : (shown?.step ?? place.step), view };
    const target = changedPlace(this.catalogue, here, changes);
    if (!keepsRun(changes)) return this.visit(target);
    this.opened = { ...place, modes: target.modes };
    this.seek(target.step, target.view);
  }

  /**
   * Leave this run for another.
   * @abstract
   * @param {Place} _place
   */
  visit(_place) {
    throw new TypeError("A subclass opens the run.");
  }

  /**
   * @param {Step} step
   * @param {Place["view"]} [view]
   */
  seek(step, view) {
    this.#press((stepper) => stepper.seek(step, view));
  }

  /** @param {number} by */
  move(by) {
    this.#press((stepper) => stepper.move(by, this.byMainEvent));
  }

  cancel() {
    this.autoplay.pause();
    this.stepper?.cancel();
  }

  /** @param {(stepper: Stepper) => void} press */
  #press(press) {
    this.autoplay.pause();
    if (this.stepper) press(this.stepper);
    else this.early.push(press);
  }
}
