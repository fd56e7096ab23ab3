// On a narrow screen some controls fold away behind a button. On a wide one they always show.
import { html } from "lit-html";

/** @type {Set<string>} */
const unfolded = new Set();
const causes = new WeakSet();

/**
 * @param {string} name
 * @param {unknown} label
 * @param {() => void} changed
 */
export function foldButton(name, label, changed) {
  const toggle = () => {
    if (!unfolded.delete(name)) unfolded.add(name);
    changed();
  };
  return html`<button class="unfolder" aria-expanded=${unfolded.has(name)} @click=${toggle}>${label}</button>`;
}

export function foldAll() {
  unfolded.clear();
}

/**
 * Unfold once for a cause, so that the reader may fold again.
 * @param {string} name
 * @param {object} cause
 */
export function unfoldFor(name, cause) {
  if (!causes.has(cause)) unfolded.add(name);
  causes.add(cause);
}

/**
 * The class of what the button of that name folds.
 * @param {string} name
 */
export function folding(name) {
  return unfolded.has(name) ? "" : "folded";
}
