// Every term, under the lesson that teaches it.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { header } from "../page/header.js";
import { rich } from "../panels/rich.js";
import { meaningOf } from "./definition.js";

/** @param {import("../player/player.js").Player} player */
export function glossaryPage(player) {
  const { lessons, terms } = player.catalogue;
  const part = (/** @type {typeof lessons[number]} */ { name, title }) => {
    const own = terms.filter(({ lesson }) => lesson === name);
    if (own.length === 0) return nothing;
    return html`<h2><a href="#/${name}/learn">${title}</a></h2>
      <dl>${own.map((term) => html`<div><dt>${rich(term.name)}</dt><dd>${meaningOf(term)}</dd></div>`)}</dl>`;
  };
  return html`<div class="glossary">
    ${header(player)}
    <main>
      <h1>${say("Glossary")}</h1>
      <p class="lead">${say("Here is every term, letter and sign, under the lesson that teaches it. Wherever you see one with a dotted line under it, point at it or tap it to read its meaning.")}</p>
      ${lessons.map(part)}
    </main>
  </div>`;
}
