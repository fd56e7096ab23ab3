// The place that is open, and every way of going somewhere else.

import { readAsset } from "../assets.js";
import { say } from "../messages.js";
import { pushAddress, replaceAddress, takeAddress } from "./address-bar.js";
import { Exercise } from "./exercise.js";
import { nameIn, recall } from "./kept-inputs.js";
import { formatLink, parseLink, quoted } from "./link.js";
import { entryOf, exampleAt, inputOf, isChallenge, linkTo, placeAt, runAt } from "./place.js";
import { Playhead } from "./playhead.js";
import { Prebuilt } from "./prebuilt.js";
import { noteAnswer, noteLevel } from "./progress.js";
import { Reading } from "./reading.js";
import { Stepper } from "./stepper.js";

/**
 * @import {Chapter, Example} from "./catalogue.js"
 * @import {Place} from "./place.js"
 * @import {Material} from "./stepper.js"
 */

/** @extends {Playhead<import("./python.js").Python>} */
export class Player extends Playhead {
  /** @type {Example | undefined} */
  example;
  /** @type {Exercise | undefined} */
  exercise;
  /** @type {Reading | undefined} */
  reading;
  /** What is in the input box. */
  draft = "";
  #choseInput = false;
  #appliedInput = "";
  #noted = { right: 0, asked: 0 };

  get activePython() {
    return this.exercise?.python ?? this.python;
  }

  /** Ready-made frames do not say so, but the library does. */
  get hasPicture() {
    const entry = this.opened && entryOf(this.catalogue, this.opened.input);
    return Boolean(this.stepper?.about.isPicture ?? entry?.is_picture);
  }

  /** Open what the address bar names. */
  async followAddress() {
    const address = parseLink(takeAddress());
    this.#choseInput = ["text", "file", "data"].some((name) => name in address.values);
    this.reading = Reading.at(this.catalogue, address.path);
    const { reading } = this;
    await this.#enter(reading ? undefined : placeAt(this.catalogue, address));
    if (!reading) return;
    await reading.load();
    this.changed();
  }

  /** @param {Place | undefined} place */
  async #enter(place) {
    /** @type {((stepper: Stepper) => void)[]} */
    const early = [];
    this.early = early;
    this.autoplay.pause();
    this.python.cancel();
    this.stepper = undefined;
    this.opened = place;
    this.example = place && exampleAt(this.catalogue, place);
    if (place && "text" in place.input) this.#fillBox(place.input.text);
    this.exercise?.python.stop();
    this.exercise = place?.isExercise ? new Exercise(place.lesson, this.changed) : undefined;
    this.changed();
    if (!place || place.isExercise) return;
    if (this.python.state === "idle" && place.modes.embed !== "1") this.python.start();
    const material = await this.#materialFor(place);
    if (this.early !== early) return;
    if (material) {
      this.stepper = new Stepper(this.python, material, () => this.#stepperChanged());
      this.stepper.seek(place.step, place.view);
      for (const press of early) press(this.stepper);
    }
    this.changed();
  }

  /** A new input on which this chapter has questions of every kind. Its link shares it. */
  async anotherOne() {
    const seed = String(Math.floor(Math.random() * 1e6));
    const example = await this.stepper?.call("another", { seed }).catch(() => undefined);
    if (example) this.openExample(example);
  }

  /** @param {Example} example */
  openExample(example) {
    if (!this.place) return;
    this.draft = example.text;
    const fresh = { step: 0, view: {}, isExercise: false, problems: [] };
    this.visit({ ...this.place, input: inputOf(example), options: example.options, ...fresh });
  }

  /**
   * Chapters share the reader's input. Until they choose one, each opens on its own example.
   * Explore leaves a small example behind, too, and a chapter for texts leaves a picture.
   * @param {Place} place
   * @param {Chapter} chapter
   */
  linkToChapter(place, chapter) {
    const isSmall = chapter.explores && this.example && !this.example.data;
    const isLevel = isChallenge(place) && this.example;
    const suits = !isSmall && !isLevel && (chapter.takesPictures || !this.hasPicture);
    if (this.#choseInput && suits) return linkTo({ ...place, chapter, step: 0, view: {} });
    return formatLink(place.lesson.name, { chapter: chapter.name, ...place.modes });
  }

  /** @param {string} link */
  open(link) {
    pushAddress(link);
    return this.followAddress();
  }

  /** @param {Place} place */
  visit(place) {
    pushAddress(linkTo(place));
    takeAddress();
    this.#choseInput = true;
    this.#enter(place);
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
  async #materialFor(place) {
    const { chapter, input, problems } = place;
    const run = runAt(this.catalogue, place);
    const frames = this.example?.frames;
    const prebuilt = frames ? await Prebuilt.load(frames) : undefined;
    if ("text" in input) return { run: { ...run, ...input }, prebuilt };
    if ("data" in input) {
      const key = entryOf(this.catalogue, input)?.file ?? "";
      const content = await readAsset(key).catch((error) => {
        problems.push(say("This input could not load: {cause}.", { cause: String(error.message) }));
      });
      const file = content && { key, content: new Blob([content]) };
      return file
        ? { run: { ...run, file: key }, file, prebuilt, warms: chapter.stepless }
        : undefined;
    }
    const { content } = (await recall(input.file)) ?? {};
    if (content instanceof Blob)
      return { run: { ...run, ...input }, file: { key: input.file, content } };
    if (content === undefined) {
      problems.push(
        say("The file {name} is not in this browser. Open it again.", {
          name: quoted(nameIn(input.file)),
        }),
      );
      return undefined;
    }
    this.#fillBox(content);
    return { run: { ...run, text: content } };
  }

  /**
   * @param {Place} place
   * @param {Stepper} stepper
   */
  #rememberDeeds({ lesson, chapter }, { quiz, frame }) {
    const { right = 0, asked = 0 } = quiz ?? {};
    if (asked > this.#noted.asked) noteAnswer(lesson.name, chapter.name, right > this.#noted.right);
    this.#noted = { right, asked };
    if (frame?.scene.attempt?.solved && this.example)
      noteLevel(lesson.name, chapter.examples.indexOf(this.example) + 1);
  }

  #stepperChanged() {
    const { place, stepper } = this;
    const chapter = place?.lesson.chapters.find(({ name }) => name === stepper?.refusal?.chapter);
    if (place && chapter) {
      // The input is a picture, and Python has named the chapter that takes it.
      replaceAddress(linkTo({ ...place, chapter }));
      this.#enter({ ...place, chapter });
      return;
    }
    if (place && stepper?.frame && !stepper.awaited) {
      this.#rememberDeeds(place, stepper);
      replaceAddress(linkTo(place));
      // Only now, so that a file that is refused leaves the typed text in the box.
      if (stepper.isOfFile) this.#fillBox("");
    }
    this.changed();
  }
}
