import { html, nothing } from "lit-html";
import { isSingleFile } from "../assets.js";
import { say } from "../messages.js";
import { afresh } from "../panels/afresh.js";
import { Prebuilt } from "../player/prebuilt.js";

const SINGLE_FILE = "repetend.html";

/** The way round a host or a filter that withholds one of the site's files. */
function singleFileOffer() {
  if (isSingleFile) return nothing;
  const link = html`<a href="${SINGLE_FILE}${location.hash}">${SINGLE_FILE}</a>`;
  return say("Try {link}, the site in one file.", { link });
}

/** @param {Error} error which names a file */
export function loadingAlert({ message }) {
  const failure = say("A part of Repetend could not load: {cause}.", { cause: message });
  return html`<p role="alert">${failure} ${singleFileOffer()}</p>`;
}

/**
 * Everything that is wrong, in one alert, with a button where one can mend it.
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 */
export function alerts(player, place) {
  const { stepper, activePython: python } = player;
  /** @type {unknown[]} */
  const lines = [...place.problems, ...(stepper?.about.problems ?? [])];
  if (stepper?.frame?.scene.problem) lines.push(stepper.frame.scene.problem);
  if (stepper?.refusal) {
    const { message, limit } = stepper.refusal;
    const offer = html`<button @click=${() => player.go({ first: String(limit) })}>
      ${say("Take the first {limit}", { limit: limit ?? 0 })}
    </button>`;
    lines.push(html`${message} ${limit ? offer : nothing}`);
  }
  if (python.state === "failed") {
    const examples = Prebuilt.missing
      ? say("The example could not load either: {path} is blocked, missing or damaged.", {
          path: Prebuilt.missing,
        })
      : say("The short examples still step.");
    lines.push(html`${say("Python could not load: {cause}.", { cause: python.failure })}
      <button @click=${() => python.start()}>${say("Retry")}</button> ${examples} ${singleFileOffer()}`);
  }
  if (lines.length === 0) return nothing;
  return html`<div role="alert">${lines.map((line) => afresh(html`<p>${line}</p>`))}</div>`;
}
