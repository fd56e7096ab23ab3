// A box for a typed answer or move. What is typed stays until its key changes.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { words } from "../panels/afresh.js";
import { isEnter } from "./events.js";

/**
 * @param {unknown} key
 * @param {{label: string, button: string, how: string, numeric?: boolean}} wording
 * @param {(text: string) => void} send
 */
export function entry(key, { label, button, how, numeric }, send) {
  const submit = (/** @type {Event} */ { currentTarget }) => {
    const box = /** @type {Element} */ (currentTarget).parentElement?.querySelector("input");
    if (box?.value) send(box.value);
    else box?.focus();
  };
  return keyed(
    key,
    html`<p class="how" id="how">${words(how)}</p>
      <div class="entry-row">
        <input type="text" translate="no" aria-label=${label} aria-describedby="how" placeholder=${label} maxlength="200"
          inputmode=${numeric ? "numeric" : "text"} autocomplete="off" autocapitalize="off" spellcheck="false"
          @keydown=${(/** @type {KeyboardEvent} */ event) => isEnter(event) && submit(event)} />
        <button class="primary" @click=${submit}>${button}</button>
      </div>`,
  );
}
