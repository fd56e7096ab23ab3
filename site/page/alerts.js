import { html, nothing } from "lit-html";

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
    lines.push(html`Python could not load: ${python.failure}. The short examples still step.
      <button @click=${() => python.start()}>Retry</button>`);
  }
  if (lines.length === 0) return nothing;
  return html`<div role="alert">${lines.map((line) => html`<p>${line}</p>`)}</div>`;
}
