import { html, nothing } from "lit-html";
import { unsafeHTML } from "lit-html/directives/unsafe-html.js";
import { isSingleFile, readText } from "../assets.js";
import { buildsOn, readingTime } from "../learn/article.js";
import { say } from "../messages.js";
import { picture } from "../panels/panel.js";
import { loadingAlert } from "./alerts.js";
import { deeds, forgetting } from "./deeds.js";
import { openDialog } from "./dialog.js";
import { header } from "./header.js";

/** @param {import("../player/player.js").Player} player */
export function homePage(player) {
  const link = html`<a href="repetend.html" download>${say("The whole site as one file")}</a>`;
  return html`<div class="home">
    ${header(player)}
    <main>
      <h1>${say("Step through algorithms that find repetition")}</h1>
      <p class="lead">${say("A course in nine lessons. Each has an article that builds a method one idea at a time, and a player that steps through it, on our examples or on an input of your own. The code that you see is the code that runs, and nothing leaves your browser.")}</p>
      ${forgetting(player)}
      <ol class="lessons">
        ${player.catalogue.lessons.map((lesson) => entry(player, lesson))}
      </ol>
    </main>
    <footer>
      ${isSingleFile ? nothing : html`${say("{link}, for a USB stick", { link })} ·`}
      <button class="link" @click=${showLicences}>${say("Licences")}</button>
    </footer>
  </div>`;
}

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/catalogue.js").Lesson} lesson
 */
function entry({ catalogue, reading }, lesson) {
  const { name, title, summary, article } = lesson;
  const poster = reading?.posters[name];
  const player = html`<a class="button" href="#/${name}" aria-describedby="about-${name}">${say("Open the player")}</a>
    ${lesson.challenge ? html`<a class="button" href="#/${name}/challenge" aria-describedby="about-${name}">${lesson.challenge.title}</a>` : nothing}`;
  return html`<li class="card">
    <div class="poster" inert>${poster ? picture(poster) : nothing}</div>
    <div class="entry">
      <h2 id="about-${name}">${title}</h2>
      <p>${summary}</p>
      ${deeds(lesson)}
      ${
        article
          ? html`<p>${unsafeHTML(article.finds)}</p>
              <p class="aside">${readingTime(lesson)} · ${buildsOn(catalogue, lesson)}</p>
              <p class="ways"><a class="button primary" href="#/${name}/learn" aria-describedby="about-${name}">${say("Read the lesson")}</a> ${player}</p>`
          : html`<p class="ways">${player}</p>`
      }
    </div>
  </li>`;
}

async function showLicences() {
  const content = await readText("licences.txt").then(
    (text) => html`<pre class="licences">${text}</pre>`,
    loadingAlert,
  );
  openDialog(say("Licences"), () => content);
}
