/**
 * The control that an event came from.
 * @param {Event} event
 */
export function controlOf(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget);
}

/**
 * Hand the keyboard back to the player, so that the arrow keys step.
 * @param {import("../panels/root.js").Root} root
 */
export function focusPictures(root = document) {
  const pictures = /** @type {HTMLElement | null} */ (root.querySelector(".pictures"));
  (pictures ?? root.querySelector("main"))?.focus({ preventScroll: true });
}

/**
 * Whether a key belongs to an input method. Safari ends the composition before it reports the key
 * that ended it, and then only the key's code tells.
 * @param {KeyboardEvent} event
 */
export function isComposing(event) {
  return event.isComposing || event.keyCode === 229;
}

/** @param {KeyboardEvent} event */
export function isEnter(event) {
  return event.key === "Enter" && !isComposing(event);
}
