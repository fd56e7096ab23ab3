import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { say, sayN } from "../messages.js";
import { words } from "../panels/afresh.js";
import { nameIn } from "../player/kept-inputs.js";
import { applyDraft, openFiles } from "../player/opening.js";
import { entryOf } from "../player/place.js";
import { controlOf, focusPictures, isEnter } from "./events.js";
import { filePicker } from "./file-picker.js";
import { folding } from "./fold.js";
import { typeTextsButton } from "./several-texts.js";

/**
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 */

const UNITS = [
  ["characters", say("Characters")],
  ["words", say("Words")],
  ["bytes", say("Bytes")],
];
const UNITS_OF_A_PICTURE = [["characters", say("Pixels")], UNITS[2]];

/**
 * @param {Player} player
 * @param {Place} place
 */
export function inputRow(player, place) {
  const takesSeveral = place.lesson.mostTexts > 0;
  const label = takesSeveral ? say("Open a file, or several") : say("Open a file");
  return html`<div class="input-row ${folding("settings")}">
    ${keyed(place.chapter, examples(player, place))} ${inputBox(player, place)}
    ${takesSeveral ? typeTextsButton(player, place.lesson) : nothing} ${unit(player, place)}
    ${filePicker(label, (...files) => openFiles(player, files), undefined, takesSeveral)}
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function examples(player, { chapter }) {
  const choose = (/** @type {Event} */ event) =>
    player.openExample(chapter.examples[Number(controlOf(event).value)]);
  return html`<select aria-label=${say("Examples")} class="examples" @change=${choose}>
    <option disabled .selected=${live(!player.example)}>${say("Examples")}</option>
    ${chapter.examples.map(
      (example, at) =>
        html`<option value=${at} .selected=${live(example === player.example)}>${example.title}</option>`,
    )}
  </select>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function inputBox(player, { input }) {
  const type = (/** @type {Event} */ event) => {
    player.draft = controlOf(event).value;
  };
  const apply = (/** @type {KeyboardEvent} */ event) => {
    if (!isEnter(event) || event.shiftKey) return;
    event.preventDefault();
    applyDraft(player);
    focusPictures();
  };
  const name = "file" in input ? nameIn(input.file) : entryOf(player.catalogue, input)?.title;
  const hint = name ? say("{name} is open", { name }) : say("Type a text and press Enter");
  const lines = player.draft.split("\n").length;
  const isHidden = player.stepper?.scene?.attempt?.hides_input;
  return html`<div class="input-box ${isHidden ? "veiled" : ""}">
    <textarea aria-label=${say("Input")} translate="no" rows=${lines} spellcheck="false" autocapitalize="off" autocomplete="off"
      title=${say("Enter applies the text. Shift+Enter starts a new line.")} placeholder=${hint}
      .value=${live(player.draft)} @input=${type} @keydown=${apply}></textarea>
    ${lines > 1 ? html`<span class="aside">${words(sayN("{n} line", "{n} lines", lines))}</span>` : nothing}
    ${isHidden ? html`<span class="veil">${say("Hidden until you finish, or edit it")}</span>` : nothing}
  </div>`;
}

/**
 * @param {Player} player
 * @param {Place} place
 */
function unit(player, { input, options }) {
  const usual = entryOf(player.catalogue, input)?.options ?? {};
  const units = player.hasPicture ? UNITS_OF_A_PICTURE : UNITS;
  const current = units.find(([name]) => options[name] === "1")?.[0] ?? "characters";
  const choose = (/** @type {Event} */ event) => {
    const on = (/** @type {string} */ name) =>
      controlOf(event).value === name ? "1" : usual[name] ? "0" : "";
    player.go({ words: on("words"), bytes: on("bytes"), step: "0" });
  };
  return html`<select aria-label=${say("Symbols")} @change=${choose}>
    ${units.map(([name, label]) =>
      keyed(
        label,
        html`<option value=${name} .selected=${live(name === current)}>${label}</option>`,
      ),
    )}
  </select>`;
}
