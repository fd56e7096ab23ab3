import { verbatim } from "../messages.js";
import { focusPictures, isComposing } from "./events.js";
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
const WITHOUT_STEPS = ["?", "f", verbatim("Escape")];
const PAGE_KEYS = ["PageDown", "PageUp"];
const CLICKER_KEYS = [...PAGE_KEYS, "ArrowRight", "ArrowLeft"];
const HAS_OWN_KEYS = "textarea, select, input:not([type=range], [type=checkbox], [type=file])";
const PRESSED_BY_SPACE = "button, summary, [role=button], [type=checkbox], [type=file]";

/** @param {Player} player */
export function listenToKeys(player) {
  // After a click on Next, Space should play. After a Tab to it, Space should press it.
  let cameByPointer = false;
  addEventListener("pointerdown", () => {
    cameByPointer = true;
  });
  addEventListener("change", ({ target }) => {
    if (cameByPointer && isMenu(target)) focusPictures();
  });
  addEventListener("keydown", (event) => {
    const { target } = event;
    if (event.key === "Tab" || isMenu(target)) cameByPointer = false;
    const key = shortcutOf(event);
    if (!player.place || player.exercise || !key || !(target instanceof Element)) return;
    if (player.place.chapter.stepless && !WITHOUT_STEPS.includes(key)) return;
    if (event.defaultPrevented || keepsKey(target, key, event)) return;
    if (key === " " && !cameByPointer && target.closest(PRESSED_BY_SPACE)) return;
    event.preventDefault();
    // In some versions of Firefox a menu obeys even a key that was prevented.
    if (isMenu(target)) focusPictures();
    ACTIONS[key](player);
  });
}

/** @param {EventTarget | null} target */
function isMenu(target) {
  return target instanceof HTMLSelectElement && !target.closest("dialog");
}

/**
 * A clicker steps from any control. A text keeps its arrows, and a long one its pages too.
 * @param {Element} target
 * @param {string} key
 * @param {KeyboardEvent} event
 */
function keepsKey(target, key, event) {
  if (target.closest("dialog")) return true;
  if (!target.matches(HAS_OWN_KEYS)) return false;
  if (isMenu(target)) return !CLICKER_KEYS.includes(key);
  const hasPages = target.matches("textarea") && target.scrollHeight > 1.5 * target.clientHeight;
  return !PAGE_KEYS.includes(key) || hasPages || isComposing(event);
}

/**
 * A key counts by what it types, and failing that by its place on a US keyboard.
 * @param {KeyboardEvent} event
 */
function shortcutOf(event) {
  const { key = "", code, shiftKey } = event;
  // Windows reports AltGr, which some layouts need for "?", as Ctrl and Alt.
  const isAltGr = key === "?" && event.getModifierState("AltGraph");
  if (event.metaKey || ((event.altKey || event.ctrlKey) && !isAltGr)) return undefined;
  const typed = key.length === 1 ? key.toLowerCase() : key;
  if (Object.hasOwn(ACTIONS, typed)) return typed;
  if (/^Digit[1-6]$/.test(code) && !shiftKey) return code.at(-1);
  // Dvorak has an F elsewhere, but Russian and Arabic have none.
  if (/^[ -~]$/.test(key)) return undefined;
  if (code === "KeyF") return "f";
  return code === "Slash" && shiftKey ? "?" : undefined;
}

/** @param {number} at */
function chooser(at) {
  return (/** @type {Player} */ { stepper }) => {
    if (stepper?.quiz?.question?.choices?.[at]) stepper.quiz.answer(String(at + 1));
  };
}
