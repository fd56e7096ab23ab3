// One control for each type of option. Values are text here, and Python parses them.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { controlOf } from "./events.js";

/**
 * @import {Option} from "../player/catalogue.js"
 * @typedef {(option: Option, value: string, set: (value: string) => void) => unknown} Control
 */

/** @type {Control} */
const textBox = (option, value, set) =>
  html`<input type="text" class=${option.control} spellcheck="false" autocomplete="off"
    inputmode=${option.control === "number" ? "decimal" : "text"} .value=${value}
    size=${Math.max(option.control === "text" ? 8 : 2, Math.min(value.length + 1, 56))}
    @change=${(/** @type {Event} */ event) => set(controlOf(event).value)} />`;

/** @type {Record<string, Control>} */
const CONTROLS = {
  number: textBox,
  text: textBox,
  choice: ({ choices = [] }, value, set) =>
    html`<select @change=${(/** @type {Event} */ event) => set(controlOf(event).value)}>
      ${choices.map(
        ([choice, label]) =>
          html`<option value=${choice} .selected=${live(choice === value)}>${label}</option>`,
      )}
    </select>`,
  switch: (_, value, set) =>
    html`<input type="checkbox" .checked=${live(["1", "true"].includes(value))}
      @change=${(/** @type {Event} */ event) => set(controlOf(event).checked ? "1" : "0")} />`,
};

/** @type {Control} */
export const optionControl = (option, value, set) =>
  keyed(
    option.name,
    html`<label title=${option.help}>${option.label} ${CONTROLS[option.control](option, value, set)}</label>`,
  );
