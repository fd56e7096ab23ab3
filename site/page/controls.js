// The bar at the bottom: the sentence, the buttons and the slider.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { termed } from "../panels/rich.js";
import { SPEEDS } from "../player/autoplay.js";
import { isBare } from "../player/place.js";
import { controlOf } from "./events.js";
import { folding } from "./fold.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Playhead} from "../player/playhead.js"
 */

const number = new Intl.NumberFormat("en").format;

/** @param {Playhead} player */
export function narration(player) {
  const { stepper } = player;
  const sentence = termed(stepper?.scene ? stepper.scene.sentence : whileWaiting(player));
  return html`<div class="narration" role="status" aria-label=${say("Narration")}
    data-step=${stepper?.frame ? stepper.number : nothing}><p>${sentence}</p></div>`;
}

/** @param {Playhead} player */
function whileWaiting({ stepper, python, place }) {
  if (!stepper || stepper.refusal || python.state === "failed") return "";
  if (!stepper.awaited && place?.chapter.stepless) return say("Cancelled.");
  if (!stepper.awaited) return say("Cancelled. Press Next to begin, or change the input.");
  return python.state === "ready"
    ? say("Working…")
    : say("Python is starting, which takes a few seconds…");
}

/**
 * @param {Playhead} player
 * @param {Place} place
 * @param {unknown} mode a button that comes last
 */
export function controls(player, place, mode = nothing) {
  if (place.chapter.stepless) return withoutSteps(player, place, mode);
  const { autoplay } = player;
  const setSpeed = (/** @type {Event} */ event) => {
    autoplay.delay = Number(controlOf(event).value);
  };
  const setStride = (/** @type {Event} */ event) => {
    player.byMainEvent = controlOf(event).value === "main";
  };
  const pace = isBare(place) ? "" : folding("settings");
  return html`<div class="controls">
    <button aria-label=${say("Go to the start")} class="skip" @click=${() => player.seek(0)}>${icon("M3 2v12M14 2v12L5 8z")}</button>
    <button aria-label=${say("Previous step")} @click=${() => player.move(-1)}>${icon("M13 2v12L3 8z")} ${say("Previous")}</button>
    <button aria-label=${say("Next step")} class="primary" @click=${() => player.move(1)}>${say("Next")} ${icon("M3 2v12l10-6z")}</button>
    <button aria-label=${say("Go to the result")} class="skip" @click=${() => player.seek("end")}>${icon("M13 2v12M2 2v12l9-6z")}</button>
    <button class="play" @click=${() => autoplay.toggle()}>${words(autoplay.playing ? say("Pause") : say("Play"))}</button>
    ${slider(player)} ${progress(player)}
    <select aria-label=${say("Move by")} class=${pace} @change=${setStride}>
      <option value="detail">${say("Every detail")}</option>
      <option value="main" ?selected=${player.byMainEvent}>${say("Main events")}</option>
    </select>
    <select aria-label=${say("Speed")} class=${pace} @change=${setSpeed}>
      ${SPEEDS.map(
        ([name, delay]) =>
          html`<option value=${delay} ?selected=${delay === autoplay.delay}>${name}</option>`,
      )}
    </select>
    ${soundSwitch(player)} ${mode}
  </div>`;
}

/**
 * @param {Playhead} player
 * @param {Place} place
 * @param {unknown} mode
 */
function withoutSteps(player, place, mode) {
  const { stepper } = player;
  const wasCancelled = stepper && !(stepper.frame || stepper.awaited || stepper.refusal);
  return html`<div class="controls">
    ${wasCancelled ? html`<button @click=${() => player.seek(0, place.view)}>${say("Search again")}</button>` : nothing}
    ${progress(player)} ${mode}
  </div>`;
}

/** @param {Playhead} player */
function soundSwitch(player) {
  if (!player.stepper?.frame?.scene.sound) return nothing;
  const toggle = () => {
    player.soundsNotes = !player.soundsNotes;
    player.changed();
  };
  return html`<button aria-pressed=${player.soundsNotes} title=${say("Sound each note as it is read")}
    @click=${toggle}>${say("Sound")}</button>`;
}

/** @param {string} path */
function icon(path) {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

/** @param {Playhead} player */
function slider(player) {
  const { stepper } = player;
  const { steps = 0, complete = false, marks = [] } = stepper?.count ?? {};
  const drawn = stepper?.number ?? 0;
  const last = Math.max(steps, drawn === "end" ? 0 : drawn);
  const wanted = stepper?.awaited?.step ?? drawn;
  const value = wanted === "end" ? last : Math.min(wanted, last);
  const seek = (/** @type {Event} */ event) => player.seek(Number(controlOf(event).value));
  const total = `${number(last)}${complete ? "" : "+"}`;
  const shown = drawn === "end" ? say("end") : number(drawn);
  // Marks shrink as they crowd, by their median distance.
  const gaps = marks.slice(1).map((mark, at) => mark - marks[at]);
  const gap = gaps.sort((one, other) => one - other)[gaps.length >> 1] ?? last;
  return html`<div class="slider">
      <div class="marks" aria-hidden="true" .style=${`--gap: ${gap / (last || 1)}`}>
        ${(stepper?.quiz ? [] : marks).map((mark) => html`<i .style=${`left: ${(100 * mark) / last}%`}></i>`)}
      </div>
      <input type="range" aria-label=${say("Step")} aria-valuetext=${say("{shown} of {total}", { shown, total })} min="0" max=${last}
        .style=${`--done: ${value / (last || 1)}`} .value=${live(String(value))} @input=${seek} />
    </div>
    <span class="count" translate="no" .style=${`min-width: ${2 * total.length + 3}ch`}>${shown} / ${total}</span>`;
}

/** @param {Playhead} player */
export function showsProgress({ stepper, python }) {
  if (!stepper) return false;
  const starting = stepper.awaited && python.state === "loading";
  return starting || stepper.progress !== undefined || stepper.counting;
}

/** @param {Playhead} player */
function progress(player) {
  const { stepper, python } = player;
  if (!stepper || !showsProgress(player)) return nothing;
  const starting = stepper.awaited && python.state === "loading";
  const seeking = stepper.progress !== undefined;
  const label = starting
    ? say("Starting Python")
    : seeking
      ? say("Working")
      : say("Counting steps");
  const done = seeking ? stepper.progress : stepper.count.done;
  return html`<div class="progress">
    <label>${words(label)} <progress value=${starting ? nothing : done}></progress></label>
    <button @click=${() => player.cancel()}>${say("Cancel")}</button>
  </div>`;
}
