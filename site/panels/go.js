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

/** @type {(changes: Go) => void} For a control that makes its changes as it is used. */
export let follow = () => {};

/** @param {(changes: Go) => void} follower */
export function listenForGo(follower) {
  follow = follower;
  /** @param {Event} event */
  const activate = (event) => {
    const pressed =
      event.target instanceof Element && event.target.closest("[data-go], [data-sound]");
    if (!pressed) return;
    event.preventDefault();
    const [changes, notes] = ["data-go", "data-sound"].map((name) => pressed.getAttribute(name));
    if (notes) play(notes.split(",").map(Number));
    if (changes) follow(JSON.parse(changes));
  };
  document.addEventListener("click", activate);
  document.addEventListener("keydown", (event) => {
    const isDrawn = !(event.target instanceof HTMLButtonElement);
    if (isDrawn && (event.key === "Enter" || event.key === " ")) activate(event);
  });
}
