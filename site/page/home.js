import { html } from "lit-html";
import { picture } from "../panels/panel.js";
import { header } from "./header.js";

/** @param {import("../player/player.js").Player} player */
export function homePage(player) {
  return html`<div class="home">
    ${header(player)}
    <main>
      <h1>Step through algorithms that find repetition</h1>
      <p class="lead">
        Go forwards and backwards, on our examples or on a text of your own. The code that you see
        is the code that runs, and nothing leaves your browser.
      </p>
      <ol class="lessons">
        ${player.catalogue.lessons.map(
          (lesson) =>
            html`<li class="card">
              <div class="poster" inert>${picture(lesson.poster)}</div>
              <h2><a href="#/${lesson.name}">${lesson.title}</a></h2>
              <p>${lesson.summary}</p>
            </li>`,
        )}
      </ol>
    </main>
    <footer><a href="licences.txt">Licences</a></footer>
  </div>`;
}
