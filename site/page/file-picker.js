import { html, nothing } from "lit-html";
import { words } from "../panels/afresh.js";
import { controlOf, focusPictures } from "./events.js";

/**
 * @param {string} label
 * @param {(...files: File[]) => Promise<void>} open
 * @param {string} [accept]
 * @param {boolean} [takesSeveral]
 */
export function filePicker(label, open, accept, takesSeveral) {
  const choose = async (/** @type {Event} */ event) => {
    const picker = controlOf(event);
    if (picker.files?.length) await open(...picker.files);
    picker.value = "";
    focusPictures();
  };
  return html`<label class="file-picker"><input type="file" class="unseen"
    accept=${accept ?? nothing} ?multiple=${takesSeveral} @change=${choose} /><span class="button">${words(label)}</span></label>`;
}
