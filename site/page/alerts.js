import { html, nothing } from "lit-html";
import { isSingleFile } from "../assets.js";
import { afresh } from "../panels/afresh.js";
import { Prebuilt } from "../player/prebuilt.js";

/** The way round a host or a filter that withholds one of the site's files. */
function singleFileOffer() {
  if (isSingleFile) return nothing;
  return html`Try <a href="repetend.html${location.hash}">repetend.html</a>, the site in one file.`;
}

/** @param {Error} error which names a file */
export function loadingAlert({ message }) {
  return html`<p role="alert">A part of Repetend could not load: ${message}. ${singleFileOffer()}</p>`;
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
      Take the first ${limit?.toLocaleString("en")}
    </button>`;
    lines.push(html`${message} ${limit ? offer : nothing}`);
  }
  if (python.state === "failed") {
    const examples = Prebuilt.missing
      ? `The example could not load either: ${Prebuilt.missing} is blocked, missing or damaged.`
      : "The short examples still step.";
    lines.push(html`Python could not load: ${python.failure}.
      <button @click=${() => python.start()}>Retry</button> ${examples} ${singleFileOffer()}`);
  }
  if (lines.length === 0) return nothing;
  return html`<div role="alert">${lines.map((line) => afresh(html`<p>${line}</p>`))}</div>`;
}
