import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { say } from "../messages.js";
import { revealSideways } from "../panels/reveal.js";
import { isChallenge } from "../player/place.js";

/** @type {WeakMap<Element, string>} */
const revealed = new WeakMap();

/** A row of tabs follows a change of tab or of width. Otherwise it stays where the reader scrolled it. */
export function revealCurrentTabs() {
  for (const row of document.querySelectorAll("nav")) {
    const tab = row.querySelector("[aria-current]");
    const state = `${tab?.textContent}/${row.clientWidth}`;
    if (!tab || revealed.get(row) === state) continue;
    revealed.set(row, state);
    revealSideways([tab], row);
  }
}

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 */
export function wayOn(player, place) {
  const { lesson, chapter } = place;
  const { stepper, catalogue } = player;
  if (stepper?.position.shown?.step !== "end") return nothing;
  const next = lesson.chapters[lesson.chapters.indexOf(chapter) + 1];
  const later = catalogue.lessons[catalogue.lessons.indexOf(lesson) + 1];
  const learn = later?.article ? "/learn" : "";
  const link = next
    ? html`<a href=${player.linkToChapter(place, next)}>${next.title}</a>`
    : later && html`<a href="#/${later.name}${learn}">${later.title}</a>`;
  if (!link) return nothing;
  const told = next ? say("Next chapter: {link}", { link }) : say("Next lesson: {link}", { link });
  return keyed(chapter, html`<p class="card about way-on"><span>${told}</span></p>`);
}

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 */
export function chapterTabs(player, place) {
  const { lesson, isExercise } = place;
  const current = (/** @type {boolean} */ holds) => (holds ? "page" : nothing);
  const tabs = html`<nav aria-label=${say("Chapters")}>
    ${lesson.article ? html`<a href="#/${lesson.name}/learn">${say("Learn")}</a>` : nothing}
    ${lesson.chapters.map(
      (chapter, at) =>
        html`<a href=${player.linkToChapter(place, chapter)} aria-current=${current(chapter === place.chapter && !isExercise)}
          ><span aria-hidden="true">${at + 1}</span>${chapter.title}</a>`,
    )}
    ${lesson.challenge ? html`<a href="#/${lesson.name}/challenge" aria-current=${current(isChallenge(place))}>${lesson.challenge.title}</a>` : nothing}
    ${lesson.tasks.length ? html`<a href="#/${lesson.name}/write" aria-current=${current(isExercise)}>${say("Write it")}</a>` : nothing}
  </nav>`;
  return keyed(lesson, tabs); // No translated title of another lesson may stay.
}
