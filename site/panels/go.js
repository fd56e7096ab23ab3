// Anything in a picture can change the link: it carries the changes in `data-go`.
import { play } from "./sound.js";

/** @import {Go} from "../frame-types.js" */

/** @param {Go | undefined} go */
export function goData(go) {
  return go && Object.keys(go).length ? JSON.stringify(go) : undefined;
}

/** @param {Go | undefined} go */
export function leadsToItsMaking(go) {
  return go !== undefined && "view.made" in go;
}

const GO = "repetend-go";

/**
 * For a control that makes its changes as it is used. They reach the player that holds it.
 * @param {EventTarget | null} control
 * @param {Go} changes
 */
export function follow(control, changes) {
  control?.dispatchEvent(new CustomEvent(GO, { bubbles: true, detail: changes }));
}

/**
 * @param {import("./root.js").Root} root
 * @param {(changes: Go) => void} follower
 */
export function listenForGo(root, follower) {
  root.addEventListener(GO, (event) => follower(/** @type {CustomEvent<Go>} */ (event).detail));
  /** @param {Event} event */
  const activate = (event) => {
    const pressed =
      event.target instanceof Element && event.target.closest("[data-go], [data-sound]");
    if (!pressed) return;
    event.preventDefault();
    const [changes, notes] = ["data-go", "data-sound"].map((name) => pressed.getAttribute(name));
    if (notes) play(notes.split(",").map(Number));
    if (changes) follower(JSON.parse(changes));
  };
  root.addEventListener("click", activate);
  root.addEventListener("keydown", (event) => {
    const isDrawn = !(event.target instanceof HTMLButtonElement);
    if (isDrawn && (event.key === "Enter" || event.key === " ")) activate(event);
  });
}
