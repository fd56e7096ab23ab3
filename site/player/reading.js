// The pages that are only read: the contents, the glossary and the articles.
import { readText, readUnpacked } from "../assets.js";

/**
 * @import {Panel} from "../frame-types.js"
 * @import {Article} from "../learn/types.js"
 * @import {Catalogue} from "./catalogue.js"
 */

export class Reading {
  /** @type {Article | Error | undefined} */
  article;
  /** @type {Record<string, Panel>} */
  posters = {};

  /**
   * @param {Catalogue} catalogue
   * @param {string[]} path
   * @returns {Reading | undefined} nothing if the path is the player's
   */
  static at({ lessons }, path) {
    if (path.length === 0 || path.join("/") === "glossary") return new Reading(path[0] ?? "home");
    const lesson = lessons.find(
      ({ name, article }) => article && path.join("/") === `${name}/learn`,
    );
    return lesson && new Reading("article", lesson);
  }

  /**
   * @param {string} page
   * @param {Catalogue["lessons"][number]} [lesson]
   */
  constructor(page, lesson) {
    this.page = page;
    this.lesson = lesson;
  }

  async load() {
    const file = this.lesson?.article?.file;
    if (file) this.article = await readUnpacked(file).then(JSON.parse).catch(asError);
    // The contents can do without their pictures.
    if (this.page !== "home") return;
    this.posters = (await readText("posters.json").then(JSON.parse, () => ({}))).lessons ?? {};
  }
}

/** @param {unknown} cause */
function asError(cause) {
  return cause instanceof Error ? cause : new Error(String(cause));
}
