// "Write it yourself": the task, the editor and the verdict.

import { html, nothing, render } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { importAsset } from "../assets.js";
import { download } from "../export/download.js";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { picture } from "../panels/panel.js";
import { termed } from "../panels/rich.js";
import { formatLink } from "../player/link.js";
import { alerts, loadingAlert } from "./alerts.js";
import { chapterTabs } from "./chapters.js";
import { header } from "./header.js";

/**
 * @import {Panel} from "../frame-types.js"
 * @import {Exercise, Verdict} from "../player/exercise.js"
 */

const EMS_FOR_A_COLUMN = 1.3;
const EMS_FOR_LABELS = 5;
const EMS_FOR_A_TABLE = 26;

const SAVED = say(
  "Saved in this browser as you type. Safari deletes it after seven days without a visit, so download a copy.",
);
const UNSAVED = say("This browser cannot save your draft, so download it.");

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 * @param {Exercise} exercise
 */
export function writePage(player, place, exercise) {
  const { lesson } = place;
  return html`<div class="lesson write">
    ${header(player)}
    <main tabindex="-1">
      <h1 class="unseen">${words(say("{lesson}: write it yourself", { lesson: lesson.title }))}</h1>
      <div class="chapter-row">${chapterTabs(player, place)}</div>
      ${alerts(player, place)}
      <div class="stage">
        <div class="card editing">
          ${guard([exercise], () => editor(exercise))}
          <div class="row">
            <button class="primary" @click=${() => exercise.check()}>${say("Check my code")}</button>
            <button @click=${() => download(`my_${lesson.name}.py`, exercise.code)}>${say("Download")}</button>
            <span class="aside">${words(exercise.isSaved ? SAVED : UNSAVED)}
              ${say("Esc, then Tab, leaves the editor.")}</span>
          </div>
        </div>
        <div class="card task" tabindex="0" role="region" aria-label=${say("The task")}>
          <div aria-live="polite">${exercise.isChecking && exercise.python.state !== "failed" ? html`<p>${say("Checking…")}</p>` : verdict(lesson.name, exercise.verdict)}</div>
          ${keyed(lesson, lesson.tasks.map(statement))}
        </div>
      </div>
    </main>
  </div>`;
}

/** @param {import("../player/catalogue.js").Lesson["tasks"][number]} task */
function statement(task) {
  return html`<h2>${task.title}</h2>
    ${task.statement.map((paragraph) => html`<p>${paragraph}</p>`)}
    ${task.hints.map((hint, at) => html`<details><summary>${say("Hint {number}", { number: at + 1 })}</summary>${hint}</details>`)}`;
}

/** @param {Exercise} exercise */
function editor(exercise) {
  const host = Object.assign(document.createElement("div"), {
    className: "editor",
    translate: false,
  });
  /** @type {Promise<typeof import("../editor.js").mountEditor>} */
  const loading = importAsset("editor.js", "mountEditor");
  loading.then(
    (mountEditor) => mountEditor(host, exercise.code, (code) => exercise.edit(code)),
    (error) =>
      render(html`${loadingAlert(error)}<p>${say("Your draft is kept if you reload.")}</p>`, host),
  );
  return host;
}

/**
 * @param {string} lesson
 * @param {Verdict | undefined} result
 */
function verdict(lesson, result) {
  if (!result) return nothing;
  const { passed, done, message, hint, go, pictures = [] } = result;
  const facts = [
    [say("Expected"), result.expected],
    [say("You returned"), result.actual],
    [say("Error"), result.trace],
    [say("You printed"), result.printed],
  ];
  return html`<div class="verdict ${passed ? "good" : "bad"}" data-verdict=${passed ? "passed" : "failed"} ${ref(reveal)}>
    ${done.map((line) => html`<p>✓ ${line}</p>`)}
    <p><b>${passed ? "✓" : "✕"} ${message}</b></p>
    ${hint ? html`<p>${hint}</p>` : nothing}
    ${listed([[say("Call"), result.call]])}
    ${pictures.length ? html`<div class="compared" aria-live="off">${pictures.map(figure)}</div>` : nothing}
    ${listed(facts)}
    ${go ? html`<a href=${formatLink(lesson, go)}>${say("Step through this input in the lesson")}</a>` : nothing}
  </div>`;
}

/** @param {(string | undefined)[][]} facts each a name and a value */
function listed(facts) {
  const known = facts.filter(([, value]) => value);
  if (known.length === 0) return nothing;
  return html`<dl>${known.map(([name, value]) => html`<dt>${name}</dt><dd translate="no">${value}</dd>`)}</dl>`;
}

/**
 * Two pictures stand side by side, unless one is too wide for that.
 * @param {Panel} panel
 */
function figure(panel) {
  const columns = panel.kind === "tape" ? panel.columns[1] - panel.columns[0] : 0;
  const ems =
    panel.kind === "table" ? EMS_FOR_A_TABLE : EMS_FOR_LABELS + columns * EMS_FOR_A_COLUMN;
  return html`<figure .style=${`--width: ${ems}em`}>
    <figcaption class="aside"><b>${panel.title}</b> ${termed(panel.note)}</figcaption>
    ${picture(panel)}
  </figure>`;
}

/**
 * The reader may have scrolled down to a hint, and on a phone the verdict is under the editor.
 * @param {Element} [element]
 */
function reveal(element) {
  requestAnimationFrame(() => element?.scrollIntoView({ block: "nearest" }));
}
