// Anything in a picture can change the link: it carries the changes in `data-go`.

/** @import {Go} from "../frame-types.js" */

/** @param {Go | undefined} go */
export function goData(go) {
  return go && JSON.stringify(go);
}

/** @param {(changes: Go) => void} follow */
export function listenForGo(follow) {
  /** @param {Event} event */
  const activate = (event) => {
    const changes = event.target instanceof Element && event.target.closest("[data-go]");
    if (!changes) return;
    event.preventDefault();
    follow(JSON.parse(changes.getAttribute("data-go") ?? "{}"));
  };
  document.addEventListener("click", activate);
  document.addEventListener("keydown", (event) => {
    const isDrawn = !(event.target instanceof HTMLButtonElement);
    if (isDrawn && (event.key === "Enter" || event.key === " ")) activate(event);
  });
}
