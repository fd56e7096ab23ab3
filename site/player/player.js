// Where the reader is, and every way of going somewhere else.
import { pushAddress, replaceAddress, takeAddress } from "./address-bar.js";
import { Autoplay } from "./autoplay.js";
import { Exercise } from "./exercise.js";
import { nameIn, recall } from "./kept-inputs.js";
import { formatLink, parseLink, quoted } from "./link.js";
import { exampleAt, inEffect, linkTo, placeAt, valuesOf } from "./place.js";
import { Prebuilt } from "./prebuilt.js";
import { Stepper } from "./stepper.js";

/**
 * @import {Go} from "../frame-types.js"
 * @import {Catalogue, Chapter, Example} from "./catalogue.js"
 * @import {Place, Step} from "./place.js"
 * @import {Material} from "./stepper.js"
 */

export class Player {
  /** @type {Place | undefined} Absent on the home page. */
  place;
  /** @type {Stepper | undefined} */
  stepper;
  /** @type {Example | undefined} */
  example;
  /** @type {Exercise | undefined} */
  exercise;
  /** What is in the input box. */
  draft = "";
  byMainEvent = false;
  autoplay = new Autoplay(this);
  #choseInput = false;
  #appliedInput = "";

  /**
   * @param {Catalogue} catalogue
   * @param {import("./python.js").Python} python
   * @param {() => void} changed
   */
  constructor(catalogue, python, changed) {
    this.python = python;
    python.onAnswer = (answer) => this.stepper?.receive(answer);
    python.onState = changed;
    this.catalogue = catalogue;
    this.changed = changed;
  }

  get activePython() {
    return this.exercise?.python ?? this.python;
  }

  /** Open what the address bar names. */
  async followAddress() {
    const address = parseLink(takeAddress());
    this.autoplay.pause();
    this.python.cancel();
    this.stepper = undefined;
    this.#choseInput = "text" in address.values || "file" in address.values;
    const place = address.path.length ? placeAt(this.catalogue, address) : undefined;
    this.place = place;
    this.example = place && exampleAt(this.catalogue, place);
    if (place && "text" in place.input) this.#fillBox(place.input.text);
    this.exercise?.python.stop();
    this.exercise = place?.isExercise ? new Exercise(place.lesson, this.changed) : undefined;
    this.changed();
    if (!place || place.isExercise) return;
    if (this.python.state === "idle" && place.modes.embed !== "1") this.python.start();
    const material = await this.#materialFor(place);
    if (this.place !== place) return;
    if (material) {
      this.stepper = new Stepper(this.python, material, () => this.#stepperChanged());
      this.stepper.seek(place.step, place.view);
    }
    this.changed();
  }

  /**
   * Change parts of the link. An empty value removes its part, unless that is the text.
   * @param {Go} changes
   */
  go(changes) {
    if (!this.place) return;
    const { lesson, ...rest } = changes;
    const sameRun = Object.keys(changes).every((key) => /^(step$|present$|view\.)/.test(key));
    const view = sameRun && !changes.step ? this.place.view : {};
    const keepsStep =
      sameRun ||
      "predict" in changes ||
      (this.stepper?.step === "end" && this.#onlyOptions(changes));
    const step = keepsStep ? (this.stepper?.step ?? this.place.step) : 0;
    const options = lesson ? this.#readingOptions() : this.place.options;
    const chapter = lesson ? this.place.lesson.chapters[0] : this.place.chapter;
    const values = { ...valuesOf({ ...this.place, chapter, options, step, view }), ...rest };
    if ("text" in changes) values.file = "";
    if (changes.file) delete values.text;
    const kept = Object.entries(values).filter(([key, value]) => value || key === "text");
    const link = formatLink(lesson ?? this.place.lesson.name, Object.fromEntries(kept));
    if (sameRun) {
      const target = placeAt(this.catalogue, parseLink(link));
      this.place.modes = target.modes;
      this.seek(target.step, target.view);
    } else this.open(link);
  }

  /**
   * @param {Step} step
   * @param {Place["view"]} [view]
   */
  seek(step, view) {
    this.autoplay.pause();
    if (this.place) this.place.step = step;
    this.stepper?.seek(step, view);
  }

  /** @param {number} by */
  move(by) {
    this.autoplay.pause();
    if (this.place?.step === "end") this.place.step = 0;
    this.stepper?.move(by, this.byMainEvent);
  }

  cancel() {
    this.autoplay.pause();
    this.stepper?.cancel();
  }

  /** A new input on which this chapter has questions of every kind. Its link shares it. */
  async anotherOne() {
    const seed = String(Math.floor(Math.random() * 1e6));
    const example = await this.stepper?.call("another", { seed }).catch(() => undefined);
    if (example) this.openExample(example);
  }

  /** @param {Example} example */
  openExample({ text, options }) {
    if (!this.place) return;
    this.draft = text;
    this.open(linkTo({ ...this.place, input: { text }, options, step: 0, view: {} }));
  }

  /**
   * Chapters share the reader's input. Until they choose one, each opens on its own example.
   * @param {Place} place
   * @param {Chapter} chapter
   */
  linkToChapter(place, chapter) {
    if (this.#choseInput) return linkTo({ ...place, chapter, step: 0, view: {} });
    return formatLink(place.lesson.name, { chapter: chapter.name, ...place.modes });
  }

  /** @param {string} link */
  open(link) {
    pushAddress(link);
    return this.followAddress();
  }

  /** @param {Go} changes */
  #onlyOptions(changes) {
    return Object.keys(changes).every((key) => this.place?.lesson.options.includes(key));
  }

  #readingOptions() {
    return inEffect(this.catalogue.reading, this.place?.options ?? {});
  }

  /**
   * A new option or chapter leaves half-typed text alone.
   * @param {string} text
   */
  #fillBox(text) {
    if (text !== this.#appliedInput) this.draft = this.#appliedInput = text;
  }

  /**
   * @param {Place} place
   * @returns {Promise<Material | undefined>}
   */
  async #materialFor({ lesson, chapter, input, options, modes, problems }) {
    const known = [...this.catalogue.reading, ...chapter.options];
    const asks = modes.predict === "1" && chapter.asks;
    const run = {
      lesson: lesson.name,
      chapter: chapter.name,
      options: inEffect(known, options),
      asks,
    };
    if ("text" in input) {
      const frames = this.example?.frames;
      return {
        run: { ...run, ...input },
        prebuilt: frames ? await Prebuilt.load(frames) : undefined,
      };
    }
    const { content } = (await recall(input.file)) ?? {};
    if (content instanceof Blob)
      return { run: { ...run, ...input }, file: { key: input.file, content } };
    if (content === undefined) {
      problems.push(
        `The file ${quoted(nameIn(input.file))} is not in this browser. Open it again.`,
      );
      return undefined;
    }
    this.#fillBox(content);
    return { run: { ...run, text: content } };
  }

  #stepperChanged() {
    const { place, stepper } = this;
    if (place && stepper?.frame && !stepper.awaited) {
      const askedForEnd = place.step === "end" && stepper.step === "end";
      place.step = askedForEnd ? "end" : stepper.number;
      place.view = stepper.view;
      replaceAddress(linkTo(place));
      // Only now, so that a file that is refused leaves the typed text in the box.
      if (stepper.isOfFile) this.#fillBox("");
    }
    this.changed();
  }
}
