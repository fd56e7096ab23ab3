// One control for each type of option. Values are text here, and Python parses them.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { say } from "../messages.js";
import { termed } from "../panels/rich.js";
import { openFile } from "../player/opening.js";
import { controlOf } from "./events.js";
import { filePicker } from "./file-picker.js";
import { folding } from "./fold.js";
import { matrixEditor } from "./matrix-editor.js";

/**
 * @import {Option} from "../player/catalogue.js"
 * @import {Place} from "../player/place.js"
 * @import {Player} from "../player/player.js"
 * @typedef {(option: Option, value: string, set: (value: string) => void) => unknown} Control
 */

/** @type {Control} */
const textBox = (option, value, set) =>
  html`<input type="text" class=${option.control} spellcheck="false" autocomplete="off"
    inputmode=${option.control === "number" ? "decimal" : "text"} .value=${value}
    size=${Math.max(option.control === "text" ? 8 : 2, Math.min(value.length + 1, 56))}
    @change=${(/** @type {Event} */ event) => set(controlOf(event).value)} />`;

/** @type {Control} */
const menu = ({ choices = [] }, value, set) =>
  html`<select @change=${(/** @type {Event} */ event) => set(controlOf(event).value)}>
    ${choices.map(
      ([choice, label]) =>
        html`<option value=${choice} .selected=${live(choice === value)}>${label}</option>`,
    )}
  </select>`;

/** @type {Record<string, Control>} */
const CONTROLS = {
  number: textBox,
  text: textBox,
  "text-or-file": (_, value, set) => {
    const isFile = value.startsWith("base64:");
    return html`<input type="text" class="text-or-file" translate="no" spellcheck="false" autocomplete="off" .value=${isFile ? "" : value}
      placeholder=${isFile ? say("A file is open") : say("Type it, or drop a file")}
      @change=${(/** @type {Event} */ event) => set(controlOf(event).value)} />`;
  },
  choice: menu,
  // A link may call an encoding by another name than the menu does.
  encoding: (option, value, set) => {
    const { choices = [] } = option;
    const isListed = choices.some(([choice]) => choice === value);
    return menu(
      isListed ? option : { ...option, choices: [...choices, [value, value]] },
      value,
      set,
    );
  },
  switch: (_, value, set) =>
    html`<input type="checkbox" .checked=${live(["1", "true"].includes(value))}
      @change=${(/** @type {Event} */ event) => set(controlOf(event).checked ? "1" : "0")} />`,
};

/**
 * @param {Player} player
 * @param {Place} place
 * @param {Option} option
 */
export function optionControl(player, place, option) {
  const set = (/** @type {string} */ value) =>
    player.go({ ...(value && option.clears ? { [option.clears]: "" } : {}), [option.name]: value });
  const open = (/** @type {File} */ file) => openFile(player, file, option);
  if (option.control === "matrix") return matrixEditor(player, place, option);
  if (option.control === "image") return filePicker(option.label, open, "image/*");
  const control = CONTROLS[option.control](
    option,
    place.options[option.name] ?? option.default,
    set,
  );
  const picker = option.control === "text-or-file" ? filePicker(say("From a file"), open) : nothing;
  return keyed(
    option.name,
    html`<label title=${option.help}>${termed(option.label)} ${control}</label>${picker}`,
  );
}

/**
 * @param {Player} player
 * @param {Place} place
 */
export function optionControls(player, place) {
  const controls = (/** @type {boolean} */ quiet) =>
    place.chapter.options
      .filter((option) => option.quiet === quiet && !option.beside)
      .map((option) => optionControl(player, place, option));
  const more = controls(true);
  return html`<div class="options chapter-options ${folding("settings")}">
    ${controls(false)}
    ${more.length ? html`<details class="menu"><summary class="button">${say("More")}</summary><div class="card options">${more}</div></details>` : nothing}
  </div>`;
}
