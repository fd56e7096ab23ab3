import { html } from "lit-html";
import { openDialog } from "./dialog.js";
import { focusPictures } from "./events.js";

/** @import {Player} from "../player/player.js" */

const KEYS = [
  ["→ or Page Down", "Next step"],
  ["← or Page Up", "Previous step"],
  ["Space", "Play or pause"],
  ["Home, End", "The start, the result"],
  ["1 to 6", "Answer a question"],
  ["F", "Present, or stop presenting"],
  ["Esc", "Stop presenting"],
  ["?", "This list"],
];

/** @param {Player} player */
export function togglePresent(player) {
  const wanted = player.place?.modes.present !== "1";
  player.go({ present: wanted ? "1" : "" });
  focusPictures();
  // A browser may refuse full screen. The view works in a window too.
  if (wanted) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {Player} player */
export function stopPresenting(player) {
  if (player.place?.modes.present === "1") togglePresent(player);
}

export function openKeys() {
  openDialog(
    "Keys",
    () => html`<table class="keys">
    ${KEYS.map(([key, does]) => html`<tr><th scope="row">${key}</th><td>${does}</td></tr>`)}
  </table>`,
  );
}
