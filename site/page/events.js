/**
 * The control that an event came from.
 * @param {Event} event
 */
export function controlOf(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget);
}

/** Hand the keyboard back to the player, so that the arrow keys step. */
export function focusPictures() {
  document.querySelector("main")?.focus({ preventScroll: true });
}
