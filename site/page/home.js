import { html, nothing } from "lit-html";
import { isSingleFile, readText } from "../assets.js";
import { say } from "../messages.js";
import { picture } from "../panels/panel.js";
import { loadingAlert } from "./alerts.js";
import { openDialog } from "./dialog.js";
import { header } from "./header.js";

/** @param {import("../player/player.js").Player} player */
export function homePage(player) {
  const link = html`<a href="repetend.html" download>${say("The whole site as one file")}</a>`;
  return html`<div class="home">
    ${header(player)}
    <main>
      <h1>${say("Step through algorithms that find repetition")}</h1>
      <p class="lead">${say("Go forwards and backwards, on our examples or on a text of your own. The code that you see is the code that runs, and nothing leaves your browser. We suggest the order below: two classic compressors, then motifs with gaps and their uses, and last all the compressors together.")}</p>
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
    <footer>
      ${isSingleFile ? nothing : html`${say("{link}, for a USB stick", { link })} ·`}
      <button class="link" @click=${showLicences}>${say("Licences")}</button>
    </footer>
  </div>`;
}

async function showLicences() {
  const content = await readText("licences.txt").then(
    (text) => html`<pre class="licences">${text}</pre>`,
    loadingAlert,
  );
  openDialog(say("Licences"), () => content);
}
