// The lessons' declarations, as pysrc/sitebuild/catalogue.py writes them.
import { fetchAsset } from "../assets.js";

/** @import {Panel} from "../frame-types.js" */

/**
 * @typedef {Record<string, string>} Values
 * @typedef {{control: string, name: string, label: string, help: string, default: string,
 *   low?: number, high?: number, choices?: [string, string][], quiet?: boolean}} Option
 * @typedef {{title: string, text: string, watch: string, options: Values,
 *   frames: string | null}} Example
 * @typedef {{name: string, title: string, pseudocode: [string, string][], why: string[],
 *   options: Option[], examples: Example[]}} Chapter
 * @typedef {{name: string, title: string, summary: string, source: string, poster: Panel,
 *   options: string[], chapters: Chapter[]}} Lesson
 * @typedef {{mostBytes: number, reading: Option[], lessons: Lesson[]}} Catalogue
 */

/** @returns {Promise<Catalogue>} */
export async function loadCatalogue() {
  return (await fetchAsset("catalogue.json")).json();
}
