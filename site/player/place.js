// What a link means: a lesson, a chapter, an input, options, a step and a view.
import { formatLink, quoted } from "./link.js";

/**
 * @import {Catalogue, Chapter, Example, Lesson, Option, Values} from "./catalogue.js"
 * @import {Address} from "./link.js"
 * @typedef {number | "end"} Step
 * @typedef {{lesson: Lesson, chapter: Chapter, input: {text: string} | {file: string},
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
  const { text, file, chapter: chapterName, step = "0", ...rest } = values;
  const [lessonName, ...below] = path;
  const lesson = named(catalogue.lessons, lessonName, "lesson", problems);
  const isExercise = below.join("/") === "write" && lesson.tasks.length > 0;
  if (below.length && !isExercise)
    problems.push(`This lesson has no page ${quoted(below.join("/"))}.`);
  const chapter = named(lesson.chapters, chapterName, "chapter", problems);
  const example = text === undefined && !file ? chapter.examples[0] : undefined;
  /** @type {Place} */
  const place = {
    lesson,
    chapter,
    input: file ? { file } : { text: text ?? example?.text ?? "" },
    options: { ...example?.options },
    step: stepFrom(step, problems),
    view: {},
    modes: {},
    isExercise,
    problems,
  };
  for (const [name, value] of Object.entries(rest)) {
    if (name.startsWith(VIEW)) place.view[name.slice(VIEW.length)] = value;
    else if (MODES.includes(name)) place.modes[name] = value;
    else if (lesson.options.includes(name)) place.options[name] = value;
    else {
      const known = lesson.options.join(", ");
      problems.push(`This lesson has no option ${quoted(name)}. Its options are: ${known}.`);
    }
  }
  return place;
}

/**
 * @template {{name: string, title: string}} Item
 * @param {Item[]} items
 * @param {string | undefined} name
 * @param {string} kind
 * @param {string[]} problems
 */
function named(items, name, kind, problems) {
  const found = name ? items.find((item) => item.name === name) : items[0];
  if (found) return found;
  const known = items.map((item) => item.name).join(", ");
  problems.push(`There is no ${kind} ${quoted(name ?? "")}, only: ${known}. This is the first.`);
  return items[0];
}

/**
 * @param {string} text
 * @param {string[]} problems
 * @returns {Step}
 */
function stepFrom(text, problems) {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (/^(end|\d+)$/.test(text)) return "end";
  problems.push(`The step cannot be ${quoted(text)}. Give a number from 0 up, or “end”.`);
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
  return formatLink(place.lesson.name, valuesOf(place));
}

/**
 * The options that bear on this chapter and differ from their defaults.
 * @param {Option[]} known
 * @param {Values} given
 * @returns {Values}
 */
export function inEffect(known, given) {
  const changed = known.filter(({ name, default: usual }) => (given[name] ?? usual) !== usual);
  return Object.fromEntries(changed.map(({ name }) => [name, given[name]]));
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
      "text" in input &&
      example.text === input.text &&
      JSON.stringify(inEffect(known, example.options)) === wanted,
  );
}
