// The lessons' declarations, as pysrc/sitebuild/catalogue.py writes them.
import { readText } from "../assets.js";

/**
 * @typedef {Record<string, string>} Values
 * @typedef {{control: string, name: string, label: string, help: string, default: string,
 *   low?: number, high?: number, choices?: [string, string][], quiet?: boolean,
 *   per_input: boolean, clears: string, beside?: string}} Option
 * @typedef {{title: string, text: string, watch: string, options: Values,
 *   data: string, frames: string | null}} Example
 * @typedef {{name: string, file: string, title: string, about: string, credit: string,
 *   options: Values, is_picture: boolean}} Entry  a real input
 * @typedef {{name: string, title: string, about: string[], why: string[], linkedExample: number,
 *   options: Option[], examples: Example[], asks: boolean, explores: boolean,
 *   stepless: boolean, takesPictures: boolean}} Chapter
 * @typedef {{title: string, statement: string[], starter: string, hints: string[]}} Task
 * @typedef {{name: string, title: string, summary: string, source: string,
 *   article?: {title: string, file: string, minutes: number, buildsOn: string[], finds: string},
 *   intro: string[], options: string[], resultChoices: Option[], chapters: Chapter[],
 *   challenge: Chapter | null, tasks: Task[], mostPixels: number, mostTexts: number,
 *   formats: {name: string, label: string, extension: string}[]}} Lesson
 * @typedef {{id: string, lesson: string, name: string, forms: string[], only: string[],
 *   means: string, example: string}} Term  Its meaning and its example are HTML from the build.
 * @typedef {{mostBytes: number, library: Entry[], reading: Option[],
 *   lessons: Lesson[], terms: Term[]}} Catalogue
 */

/** @returns {Promise<Catalogue>} */
export async function loadCatalogue() {
  return JSON.parse(await readText("catalogue.json"));
}
