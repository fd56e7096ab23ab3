// A lesson's article: prose, figures and questions in turn. It needs no Python.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { unsafeHTML } from "lit-html/directives/unsafe-html.js";
import { say, sayN } from "../messages.js";
import { loadingAlert } from "../page/alerts.js";
import { header } from "../page/header.js";
import { LiveFigure } from "./figure.js";
import "./end.js";
import "./question.js";
import "./rich-text.js";

/**
 * @import {Catalogue, Lesson} from "../player/catalogue.js"
 * @import {Article, Block} from "./types.js"
 */

/**
 * @param {import("../player/player.js").Player} player
 * @param {Lesson} lesson
 * @param {Article | Error | undefined} article nothing while it loads
 */
export function articlePage(player, lesson, article) {
  const content =
    article instanceof Error
      ? loadingAlert(article)
      : article && html`${contents(lesson, article)} ${body(player.catalogue, lesson, article)}`;
  return html`<div class="learn">${header(player)}<main>${keyed(lesson, content)}</main></div>`;
}

/**
 * @param {Catalogue} catalogue
 * @param {Lesson} lesson
 */
export function buildsOn({ lessons }, { article }) {
  const earlier = lessons.filter(({ name }) => article?.buildsOn.includes(name));
  if (earlier.length === 0) return say("Needs no other lesson");
  const links = earlier.map(
    ({ name, title }, at) => html`${at ? ", " : ""}<a href="#/${name}/learn">${title}</a>`,
  );
  return say("Builds on {lessons}", { lessons: links });
}

/** @param {Lesson} lesson */
export function readingTime({ article }) {
  return sayN("{n} minute", "{n} minutes", article?.minutes ?? 0);
}

/**
 * @param {Lesson} lesson
 * @param {Article} article
 */
function contents(lesson, { sections }) {
  const turnTo = (/** @type {number} */ at) => {
    const heading = document.getElementById(`section-${at}`);
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  };
  return html`<nav class="contents" aria-label=${say("In this article")}>
    ${sections.map(({ title }, at) => (title ? html`<button class="link" @click=${() => turnTo(at)}>${title}</button>` : nothing))}
    <a class="button" href="#/${lesson.name}">${say("Open the player")}</a>
  </nav>`;
}

/**
 * @param {Catalogue} catalogue
 * @param {Lesson} lesson
 * @param {Article} article
 */
function body(catalogue, lesson, { sections }) {
  const number = catalogue.lessons.indexOf(lesson) + 1;
  return html`<article data-lesson=${lesson.name} @pointerover=${light}>
    <p class="aside">${say("Lesson {number}", { number })} · ${readingTime(lesson)} · ${buildsOn(catalogue, lesson)}</p>
    <h1>${lesson.article?.title}</h1>
    ${sections.map(
      ({ title, blocks }, at) =>
        html`<section>
          ${title ? html`<h2 id="section-${at}" tabindex="-1">${title}</h2>` : nothing}
          ${blocks.map(block)}
        </section>`,
    )}
    <article-end></article-end>
  </article>`;
}

/** @param {Block} part */
function block(part) {
  if (part.kind === "prose") return html`<div class="prose">${unsafeHTML(part.html)}</div>`;
  if (part.kind === "figure") return html`<live-figure .figure=${part}></live-figure>`;
  return html`<live-question .question=${part}></live-question>`;
}

/** @param {Element} within */
function figuresIn(within) {
  return [...within.querySelectorAll("live-figure")].filter((one) => one instanceof LiveFigure);
}

/**
 * Pointing at a name in the prose lights it in the figures of that section.
 * @param {Event} event
 */
function light({ target }) {
  for (const cell of document.querySelectorAll("[data-named]")) cell.removeAttribute("data-named");
  const named = target instanceof Element ? target.closest("[data-lights]") : null;
  const section = named?.closest("article > section");
  if (!named || !section) return;
  const name = named.getAttribute("data-lights") ?? "";
  const cells = figuresIn(section).flatMap((figure) => figure.cellsOf(name));
  for (const cell of cells) cell.toggleAttribute("data-named", true);
}

export function listenForPrinting() {
  const set = (/** @type {boolean} */ isOnPaper) => () => {
    // The pictures are drawn to the pixel, so they must know the paper's width beforehand.
    document.querySelector(".learn")?.classList.toggle("on-paper", isOnPaper);
    for (const figure of figuresIn(document.body)) figure.onPaper = isOnPaper;
  };
  addEventListener("beforeprint", set(true));
  addEventListener("afterprint", set(false));
}
