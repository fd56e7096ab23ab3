import { html, nothing } from "lit-html";

/** @param {import("../player/player.js").Player} player */
export function header({ catalogue, place }) {
  return html`<header class="top">
    <a class="brand" href="#/">Repetend</a>
    <nav aria-label="Lessons">
      ${catalogue.lessons.map(
        (lesson) =>
          html`<a href="#/${lesson.name}"
            aria-current=${lesson === place?.lesson ? "page" : nothing}>${lesson.title}</a>`,
      )}
    </nav>
  </header>`;
}
