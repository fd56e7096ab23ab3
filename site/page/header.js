import { html, nothing } from "lit-html";
import { say, verbatim } from "../messages.js";
import { isReadyOffline } from "../offline/register.js";
import { words } from "../panels/afresh.js";
import { openExport } from "./export.js";
import { foldButton, folding } from "./fold.js";
import { openKeys, togglePresent } from "./present.js";
import { openShare } from "./share.js";

/** @param {import("../player/player.js").Player} player */
export function header(player) {
  const { catalogue, place, stepper, reading } = player;
  const tools =
    place && !place.isExercise
      ? html`${foldButton("tools", say("Tools"), player.changed)}<div class="tools ${folding("tools")}">
          <button @click=${() => openShare(player, place)}>${say("Share")}</button>
          <button ?disabled=${!stepper?.frame} @click=${() => stepper && openExport(stepper, place)}>${say("Export")}</button>
          <button @click=${() => togglePresent(player)}>${say("Present")}</button>
          <button aria-label=${say("Keys?")} title=${say("Keys")} @click=${openKeys}>?</button>
        </div>`
      : nothing;
  return html`<header class="top">
    <a class="brand" translate="no" href="#/">${verbatim("Repetend")}</a>
    <nav aria-label=${say("Lessons")}>
      ${catalogue.lessons.map(
        (lesson) =>
          html`<a href="#/${lesson.name}${reading && lesson.article ? "/learn" : ""}"
            aria-current=${lesson === (place ?? reading)?.lesson ? "page" : nothing}>${lesson.title}</a>`,
      )}
      ${reading ? html`<a href="#/glossary" aria-current=${reading.page === "glossary" ? "page" : nothing}>${say("Glossary")}</a>` : nothing}
    </nav>
    <span class="aside offline">${words(isReadyOffline() ? say("✓ Works offline") : "")}</span>
    ${tools}
  </header>`;
}
