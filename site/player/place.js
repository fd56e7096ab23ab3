// What a link means: a lesson, a chapter, an input, options, a step and a view.
import { say } from "../messages.js";
import { formatLink, quoted } from "./link.js";

/**
 * @import {Go} from "../frame-types.js"
 * @import {Catalogue, Chapter, Example, Lesson, Option, Values} from "./catalogue.js"
 * @import {Address} from "./link.js"
 * @typedef {number | "end"} Step
 * @typedef {{text: string} | {file: string} | {data: string}} Input
 * @typedef {{lesson: Lesson, chapter: Chapter, input: Input,
 *   options: Values, step: Step, view: Values, modes: Values, isExercise: boolean,
 *   problems: string[]}} Place
 */

const MODES = ["embed", "present", "predict", "panels"];
const VIEW = "view.";

/**
 * A part at fault is named in `problems` and replaced by its default. The rest is kept.
 * @param {Catalogue} catalogue
 * @param {Address} address
 * @returns {Place}
 */
export function placeAt(catalogue, { path, values, problems: earlier }) {
  const problems = [...earlier];
  const { text, file, data, chapter: chapterName, step = "0", ...rest } = values;
  const [lessonName, ...below] = path;
  const lesson = lessonNamed(catalogue, lessonName, problems);
  const page = below.join("/");
  const isExercise = page === "write" && lesson.tasks.length > 0;
  const challenge = page === "challenge" ? lesson.challenge : null;
  if (page && !isExercise && !challenge)
    problems.push(say("This lesson has no page {page}.", { page: quoted(page) }));
  const chapter = challenge ?? chapterNamed(lesson, chapterName, problems);
  const entry = data === undefined ? undefined : entryNamed(catalogue, data, problems);
  const chosen = file ? { file } : text === undefined ? entry && { data: entry.name } : { text };
  // A step, an option or a view was chosen for the example that the first links opened.
  const isBare = Object.keys(values).every((name) =>
    ["chapter", "present", "predict"].includes(name),
  );
  const example = chapter.examples[isBare ? 0 : chapter.linkedExample];
  const input = chosen ?? inputOf(example);
  const place = {
    lesson,
    chapter,
    input,
    options: chosen ? (entryOf(catalogue, input)?.options ?? {}) : example.options,
    step: stepFrom(step, problems),
    view: {},
    modes: {},
    isExercise,
    problems,
  };
  return withSettings(place, rest);
}

/**
 * Whether these changes leave the run as it is, and only move the reader in it.
 * @param {Go} changes
 */
export function keepsRun(changes) {
  return Object.keys(changes).every((key) => /^(step$|present$|view\.)/.test(key));
}

/**
 * The place that some changes to its link lead to. An empty value removes its part, unless that is
 * the text. A new run begins at step 0, but a result stays a result when only options change.
 * @param {Catalogue} catalogue
 * @param {Place} place
 * @param {Go} changes
 * @returns {Place}
 */
export function changedPlace(catalogue, place, changes) {
  const {
    lesson: lessonName,
    chapter: chapterName,
    text,
    file,
    step,
    ...rest
  } = asLinked(withMoveMade(changes, place.view));
  /** @type {string[]} */
  const problems = [];
  const lesson = lessonName ? lessonNamed(catalogue, lessonName, problems) : place.lesson;
  const keepsChapter = !lessonName && chapterName === undefined;
  const onlyOptions = Object.keys(changes).every((key) => lesson.options.includes(key));
  const keepsStep =
    keepsRun(changes) || "predict" in changes || (place.step === "end" && onlyOptions);
  const usualStep = keepsStep ? place.step : 0;
  const moved = {
    lesson,
    chapter: keepsChapter ? place.chapter : chapterNamed(lesson, chapterName, problems),
    input: file ? { file } : text === undefined ? place.input : { text },
    options: lessonName ? inEffect(catalogue.reading, place.options) : place.options,
    step: step === undefined ? usualStep : stepFrom(step || "0", problems),
    view: keepsRun(changes) && !step ? place.view : {},
    modes: place.modes,
    isExercise: false,
    problems,
  };
  // A part may be removed even if this lesson has none of that name.
  const bearing = Object.entries(rest).filter(([name, value]) => value || isSetting(lesson, name));
  const { options, view, modes, ...others } = withSettings(moved, Object.fromEntries(bearing));
  return { ...others, options: filled(options), view: filled(view), modes: filled(modes) };
}

/**
 * A move in a challenge joins those before it, a line each. Python then says which of them count.
 * @param {Go} changes
 * @param {Values} view
 * @returns {Go}
 */
function withMoveMade({ "view.move": move, ...others }, { moves }) {
  return move ? { ...others, "view.moves": moves ? `${moves}\n${move}` : move } : others;
}

/**
 * A link cannot hold half of a surrogate pair, and a place must be the one that its link opens.
 * @param {Go} changes
 * @returns {Go}
 */
function asLinked(changes) {
  const whole = (/** @type {string} */ text) => text.replace(/\p{Surrogate}/gu, "\ufffd");
  return Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, whole(value)]));
}

/** @param {Values} values */
function filled(values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
}

/**
 * @param {Lesson} lesson
 * @param {string} name
 */
function isSetting(lesson, name) {
  return name.startsWith(VIEW) || MODES.includes(name) || lesson.options.includes(name);
}

/**
 * @param {Place} place
 * @param {Values} settings options, modes and parts of the view, by their names in a link
 * @returns {Place}
 */
function withSettings(place, settings) {
  const [options, view, modes] = [{ ...place.options }, { ...place.view }, { ...place.modes }];
  const problems = [...place.problems];
  for (const [name, value] of Object.entries(settings)) {
    if (name.startsWith(VIEW)) view[name.slice(VIEW.length)] = value;
    else if (MODES.includes(name)) modes[name] = value;
    else if (place.lesson.options.includes(name)) options[name] = value;
    else {
      const known = place.lesson.options.join(", ");
      problems.push(
        say("This lesson has no option {name}. Its options are: {known}.", {
          name: quoted(name),
          known,
        }),
      );
    }
  }
  return { ...place, options, view, modes, problems };
}

/**
 * @param {Catalogue} catalogue
 * @param {string | undefined} name
 * @param {string[]} problems
 */
function lessonNamed({ lessons }, name, problems) {
  const found = lessons.find((lesson) => lesson.name === name);
  if (name && !found) {
    problems.push(
      say("There is no lesson {name}, only: {known}. This is the first.", {
        name: quoted(name),
        known: namesOf(lessons),
      }),
    );
  }
  return found ?? lessons[0];
}

/**
 * @param {Catalogue} catalogue
 * @param {string} name
 * @param {string[]} problems
 */
function entryNamed({ library }, name, problems) {
  const found = library.find((entry) => entry.name === name);
  if (!found) {
    problems.push(
      say("The library has no input {name}, only: {known}.", {
        name: quoted(name),
        known: namesOf(library),
      }),
    );
  }
  return found;
}

/**
 * @param {Catalogue} catalogue
 * @param {Input} input
 */
export function entryOf({ library }, input) {
  return "data" in input ? library.find((entry) => entry.name === input.data) : undefined;
}

/**
 * @param {Pick<Example, "text" | "data">} example
 * @returns {Input}
 */
export function inputOf({ text, data }) {
  return data ? { data } : { text };
}

/**
 * @param {Lesson} lesson
 * @param {string | undefined} name
 * @param {string[]} problems
 */
function chapterNamed({ chapters, challenge }, name, problems) {
  const found = [...chapters, challenge].find((chapter) => chapter && chapter.name === name);
  if (name && !found) {
    problems.push(
      say("There is no chapter {name}, only: {known}. This is the first.", {
        name: quoted(name),
        known: namesOf(chapters),
      }),
    );
  }
  return found ?? chapters[0];
}

/** @param {{name: string}[]} items */
function namesOf(items) {
  return items.map((item) => item.name).join(", ");
}

/**
 * @param {string} text
 * @param {string[]} problems
 * @returns {Step}
 */
function stepFrom(text, problems) {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (/^(end|\d+)$/.test(text)) return "end";
  problems.push(
    say("The step cannot be {step}. Give a number from 0 up, or “end”.", { step: quoted(text) }),
  );
  return 0;
}

/**
 * @param {Place} place
 * @returns {Values}
 */
export function valuesOf({ lesson, chapter, input, options, step, view, modes }) {
  return {
    ...(chapter === lesson.chapters[0] ? {} : { chapter: chapter.name }),
    ...input,
    ...options,
    step: String(step),
    ...Object.fromEntries(Object.entries(view).map(([key, value]) => [VIEW + key, value])),
    ...modes,
  };
}

/** @param {Place} place */
export function linkTo(place) {
  if (!isChallenge(place)) return formatLink(place.lesson.name, valuesOf(place));
  const { chapter: _chapter, step: _step, ...values } = valuesOf(place);
  return formatLink(`${place.lesson.name}/challenge`, values);
}

/** @param {Place} place */
export function isChallenge({ lesson, chapter }) {
  return chapter === lesson.challenge;
}

/**
 * The options that bear on this chapter and differ from their defaults.
 * @param {Option[]} known
 * @param {Values} given
 * @returns {Values}
 */
function inEffect(known, given) {
  const changed = known.filter(({ name, default: usual }) => (given[name] ?? usual) !== usual);
  return Object.fromEntries(changed.map(({ name }) => [name, given[name]]));
}

/**
 * What Python must know to run a place, but for the input.
 * @param {Catalogue} catalogue
 * @param {Place} place
 */
export function runAt({ reading }, { lesson, chapter, options, modes }) {
  return {
    lesson: lesson.name,
    chapter: chapter.name,
    options: inEffect([...reading, ...chapter.options], options),
    asks: modes.predict === "1" && chapter.asks,
  };
}

/**
 * @param {Catalogue} catalogue
 * @param {Place} place
 * @returns {Example | undefined}
 */
export function exampleAt(catalogue, { chapter, input, options }) {
  const known = [...catalogue.reading, ...chapter.options];
  const wanted = JSON.stringify(inEffect(known, options));
  return chapter.examples.find(
    (example) =>
      (example.data
        ? "data" in input && example.data === input.data
        : "text" in input && example.text === input.text) &&
      JSON.stringify(inEffect(known, example.options)) === wanted,
  );
}

/** @param {Place} place Presented or embedded, it has no header and no settings. */
export function isBare({ modes }) {
  return modes.present === "1" || modes.embed === "1";
}
