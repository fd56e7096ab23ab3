import { html } from "lit-html";
import { say } from "../messages.js";
import { openDialog } from "./dialog.js";
import { focusPictures } from "./events.js";

/** @import {Player} from "../player/player.js" */

const KEYS = [
  [say("→ or Page Down"), say("Next step")],
  [say("← or Page Up"), say("Previous step")],
  [say("Space"), say("Play or pause")],
  [say("Home, End"), say("The start, the result")],
  [say("1 to 6"), say("Answer a question")],
  ["F", say("Present, or stop presenting")],
  [say("Esc"), say("Stop presenting")],
  ["?", say("This list")],
];

/**
 * The keys that only the page has.
 * @param {Player} player
 */
export function pageKeys(player) {
  const choose = (/** @type {number} */ number) => () => {
    const quiz = player.stepper?.quiz;
    if (quiz?.question?.choices?.[number - 1]) quiz.answer(String(number));
  };
  return {
    "?": openKeys,
    f: () => togglePresent(player),
    Escape: () => stopPresenting(player),
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [number, choose(number)])),
  };
}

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
    say("Keys"),
    () => html`<table class="keys">
    ${KEYS.map(([key, does]) => html`<tr><th scope="row">${key}</th><td>${does}</td></tr>`)}
  </table>`,
  );
}
