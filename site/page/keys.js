import { openKeys, stopPresenting, togglePresent } from "./present.js";

/** @import {Player} from "../player/player.js" */

/** @type {Record<string, (player: Player) => void>} */
const ACTIONS = {
  ArrowRight: (player) => player.move(1),
  PageDown: (player) => player.move(1),
  ArrowLeft: (player) => player.move(-1),
  PageUp: (player) => player.move(-1),
  Home: (player) => player.seek(0),
  End: (player) => player.seek("end"),
  " ": (player) => player.autoplay.toggle(),
  "?": openKeys,
  f: togglePresent,
  Escape: stopPresenting,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [number, chooser(number - 1)])),
};
const HAS_OWN_KEYS =
  "textarea, select, dialog, input:not([type=range], [type=checkbox], [type=file])";
const PRESSED_BY_SPACE = "button, summary, [role=button], [type=checkbox], [type=file]";

/** @param {Player} player */
export function listenToKeys(player) {
  // After a click on Next, Space should play. After a Tab to it, Space should press it.
  let cameByPointer = false;
  addEventListener("pointerdown", () => {
    cameByPointer = true;
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") cameByPointer = false;
    const { target, key } = event;
    if (
      !player.place ||
      player.exercise ||
      !Object.hasOwn(ACTIONS, key) ||
      !(target instanceof Element)
    )
      return;
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    if (target.closest(HAS_OWN_KEYS)) return;
    if (key === " " && !cameByPointer && target.closest(PRESSED_BY_SPACE)) return;
    event.preventDefault();
    ACTIONS[key](player);
  });
}

/** @param {number} at */
function chooser(at) {
  return (/** @type {Player} */ { stepper }) => {
    if (stepper?.quiz?.question?.choices[at]) stepper.quiz.choose(at);
  };
}
