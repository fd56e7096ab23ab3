import { html, nothing } from "lit-html";
import { encode } from "uqr";
import { download } from "../export/download.js";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { linkTo } from "../player/place.js";
import { savedStep } from "../player/saved-step.js";
import { drawDialog, openDialog } from "./dialog.js";
import { controlOf } from "./events.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const LONGEST_LINK = 8000; // Mail and chat programs cut longer ones.
const LONGEST_IN_A_CODE = 900; // A denser code cannot be read across a room.

/**
 * @param {Player} player
 * @param {Place} place
 */
export function openShare({ stepper }, place) {
  const titles = stepper?.frame?.scene.pictures.map((panel) => panel.title) ?? [];
  const chosen = new Set(titles.map((_, at) => at + 1));
  const addressOf = (/** @type {Place["modes"]} */ modes) =>
    location.href.split("#")[0] + linkTo({ ...place, modes });
  const { embed: _embed, panels: _panels, present: _present, ...shared } = place.modes;
  const link = addressOf(shared);
  const save = async () => download(`${place.lesson.name}.repetend.json`, await savedStep(place));
  let copied = "";

  /** @type {(label: string, command: string, text: string) => unknown} */
  const copyable = (label, command, text) => {
    const copy = async (/** @type {Event} */ event) => {
      controlOf(event).parentElement?.querySelector("input")?.select();
      copied = await Promise.resolve(navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
        () => say("Copied."),
        () => say("It is selected. Press Ctrl+C to copy it."),
      );
      drawDialog();
    };
    return html`<div class="row"><input type="text" readonly aria-label=${label} .value=${text} />
      <button @click=${copy}>${command}</button></div>`;
  };
  const panel = (/** @type {string} */ title, /** @type {number} */ at) => {
    const toggle = () => {
      if (!chosen.delete(at + 1)) chosen.add(at + 1);
      drawDialog();
    };
    return html`<label><input type="checkbox" checked @change=${toggle} /> ${title}</label>`;
  };
  const iframe = () => {
    const panels =
      chosen.size < titles.length ? { panels: [...chosen].sort().join(",") } : undefined;
    const source = addressOf({ ...shared, embed: "1", ...panels }).replaceAll("&", "&amp;");
    const title = say("Repetend: {lesson}", { lesson: place.lesson.title });
    return `<iframe src="${source}" title="${title}" width="100%" height="640" loading="lazy"></iframe>`;
  };

  if ("file" in place.input || link.length > LONGEST_LINK) {
    openDialog(
      say("Share"),
      () => html`<p>${say("This input is too long for a link, or came from a file. Save this step as a file instead. “Open a file” opens it again at the same step, on any machine.")}</p>
      <button @click=${save}>${say("Save this step")}</button>`,
    );
    return;
  }
  openDialog(
    say("Share"),
    () => html`<h3>${say("A link to this step")}</h3>
    ${copyable(say("Link"), say("Copy link"), link)}
    ${link.length > LONGEST_IN_A_CODE ? html`<p>${say("This link is too long for a QR code that a room could scan.")}</p>` : qrCode(link)}
    <h3>${say("In a course page")}</h3>
    <div class="row">${titles.length > 1 ? titles.map(panel) : nothing}</div>
    ${copyable(say("Iframe"), say("Copy iframe"), iframe())}
    <p aria-live="polite">${words(copied)}</p>`,
  );
}

/** @param {string} text */
function qrCode(text) {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return html`<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label=${say("QR code of the link")}>
    <path d=${squares.join("")} /></svg>`;
}
