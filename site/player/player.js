// Where the reader is, and every way of going somewhere else.
import { holdAddress, pushAddress, replaceAddress } from "./address-bar.js";
import { Autoplay } from "./autoplay.js";
import { asOption, greysOf } from "./file-options.js";
import { keep, nameIn, recall } from "./kept-inputs.js";
import { formatLink, parseLink, quoted } from "./link.js";
import { exampleAt, inEffect, linkTo, placeAt, valuesOf } from "./place.js";
import { Prebuilt } from "./prebuilt.js";
import { Python } from "./python.js";
import { Stepper } from "./stepper.js";

/**
 * @import {Go} from "../frame-types.js"
 * @import {Catalogue, Chapter, Example, Option} from "./catalogue.js"
 * @import {Place, Step} from "./place.js"
 * @import {Material} from "./stepper.js"
 */

const LONGEST_TEXT_IN_A_LINK = 20000;

export class Player {
  /** @type {Place | undefined} Absent on the home page. */
  place;
  /** @type {Stepper | undefined} */
  stepper;
  /** @type {Example | undefined} */
  example;
  /** What is in the input box. */
  draft = "";
  byMainEvent = false;
  autoplay = new Autoplay(this);
  python = new Python(
    (answer) => this.stepper?.receive(answer),
    () => this.changed(),
  );
  #choseInput = false;
  #appliedInput = "";

  /**
   * @param {Catalogue} catalogue
   * @param {() => void} changed
   */
  constructor(catalogue, changed) {
    this.catalogue = catalogue;
    this.changed = changed;
  }

  /** Open what the address bar names. */
  async followAddress() {
    const address = parseLink(location.hash);
    holdAddress();
    this.autoplay.pause();
    this.python.cancel();
    this.stepper = undefined;
    this.#choseInput = "text" in address.values || "file" in address.values;
    const place = address.path.length ? placeAt(this.catalogue, address) : undefined;
    this.place = place;
    this.example = place && exampleAt(this.catalogue, place);
    if (place && "text" in place.input) this.#fillBox(place.input.text);
    this.changed();
    if (!place) return;
    const material = await this.#materialFor(place);
    if (this.place !== place) return;
    if (material) {
      this.stepper = new Stepper(this.python, material, () => this.#stepperChanged());
      this.stepper.seek(place.step, place.view);
    }
    if (this.python.state === "idle") this.python.start();
    this.changed();
  }

  /**
   * Change parts of the link. An empty value removes its part, unless that is the text.
   * @param {Go} changes
   */
  go(changes) {
    if (!this.place) return;
    const { lesson, ...rest } = changes;
    const sameRun = Object.keys(changes).every((key) => /^(step$|view\.)/.test(key));
    const view = sameRun && !changes.step ? this.place.view : {};
    const keepsStep = sameRun || (this.stepper?.step === "end" && this.#onlyOptions(changes));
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
      this.seek(target.step, target.view);
    } else this.#open(link);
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

  async applyDraft() {
    const text = this.draft;
    if (text.length <= LONGEST_TEXT_IN_A_LINK) this.#newInput({ text });
    else this.#newInput({ file: await keep({ name: "Pasted text", content: text }) });
  }

  /**
   * @param {File} file
   * @param {Option} [option] that the file is for, if it is not the input
   */
  async openFile(file, option) {
    const forImage = this.place?.chapter.options.find(({ control }) => control === "image");
    const target = option ?? (file.type.startsWith("image/") ? forImage : undefined);
    try {
      if (target?.control === "matrix") this.go({ [target.name]: await asOption(file) });
      else if (target) this.go({ [target.name]: await greysOf(file, target.high ?? 1), step: "0" });
      else {
        // A copy, because a File goes stale when it changes on disk.
        const content = new Blob([await file.slice(0, this.catalogue.mostBytes).arrayBuffer()]);
        this.#newInput({ file: await keep({ name: file.name, content }) });
      }
    } catch {
      const remedy =
        target?.control === "image"
          ? " as a picture. Choose a PNG or JPEG file"
          : ". Choose it again";
      this.place?.problems.push(`Cannot read the file ${quoted(file.name)}${remedy}.`);
      this.changed();
    }
  }

  /**
   * Choices that were about the old input do not carry over.
   * @param {Go} input
   */
  #newInput(input) {
    const images = this.place?.chapter.options.filter(({ control }) => control === "image") ?? [];
    const stale = ["first", "record", "encoding", ...images.map(({ name }) => name)];
    this.go({ ...Object.fromEntries(stale.map((name) => [name, ""])), ...input });
  }

  /** @param {Example} example */
  openExample({ text, options }) {
    if (!this.place) return;
    this.draft = text;
    this.#open(linkTo({ ...this.place, input: { text }, options, step: 0, view: {} }));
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
  #open(link) {
    pushAddress(link);
    this.followAddress();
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
  async #materialFor({ lesson, chapter, input, options, problems }) {
    const known = [...this.catalogue.reading, ...chapter.options];
    const run = { lesson: lesson.name, chapter: chapter.name, options: inEffect(known, options) };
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
