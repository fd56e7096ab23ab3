import { focusPictures, isComposing } from "./events.js";

/** @import {Playhead} from "../player/playhead.js" */

/** @type {Record<string, (player: Playhead) => void>} */
const STEPPING = {
  ArrowRight: (player) => player.move(1),
  PageDown: (player) => player.move(1),
  ArrowLeft: (player) => player.move(-1),
  PageUp: (player) => player.move(-1),
  Home: (player) => player.seek(0),
  End: (player) => player.seek("end"),
  " ": (player) => player.autoplay.toggle(),
};
const PAGE_KEYS = ["PageDown", "PageUp"];
const CLICKER_KEYS = [...PAGE_KEYS, "ArrowRight", "ArrowLeft"];
const HAS_OWN_KEYS = "textarea, select, input:not([type=range], [type=checkbox], [type=file])";
const PRESSED_BY_SPACE = "button, summary, [role=button], [type=checkbox], [type=file]";

/**
 * Call it after the pictures' own listeners, whose keys come first.
 * @param {import("../panels/root.js").Root} root
 * @param {Playhead} player
 * @param {Record<string, (player: Playhead) => void>} others keys that do not step
 */
export function listenToKeys(root, player, others = {}) {
  // After a click on Next, Space should play. After a Tab to it, Space should press it.
  let cameByPointer = false;
  root.addEventListener("pointerdown", () => {
    cameByPointer = true;
  });
  root.addEventListener("change", ({ target }) => {
    if (cameByPointer && isMenu(target)) focusPictures(root);
  });
  root.addEventListener("keydown", (event) => {
    const { target } = event;
    if (event.key === "Tab" || isMenu(target)) cameByPointer = false;
    const key = shortcutOf(event, { ...STEPPING, ...others });
    if (!player.place || player.place.isExercise || !key || !(target instanceof Element)) return;
    if (player.place.chapter.stepless && !Object.hasOwn(others, key)) return;
    if (event.defaultPrevented || keepsKey(target, key, event)) return;
    if (key === " " && !cameByPointer && target.closest(PRESSED_BY_SPACE)) return;
    event.preventDefault();
    // In some versions of Firefox a menu obeys even a key that was prevented.
    if (isMenu(target)) focusPictures(root);
    (others[key] ?? STEPPING[key])(player);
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
 * @param {object} actions by their keys
 */
function shortcutOf(event, actions) {
  const { key = "", code, shiftKey } = event;
  // Windows reports AltGr, which some layouts need for "?", as Ctrl and Alt.
  const isAltGr = key === "?" && event.getModifierState("AltGraph");
  if (event.metaKey || ((event.altKey || event.ctrlKey) && !isAltGr)) return undefined;
  const typed = key.length === 1 ? key.toLowerCase() : key;
  if (Object.hasOwn(actions, typed)) return typed;
  const placed = byPlace(key, code, shiftKey);
  return placed && Object.hasOwn(actions, placed) ? placed : undefined;
}

/**
 * @param {string} key
 * @param {string} code
 * @param {boolean} shiftKey
 */
function byPlace(key, code, shiftKey) {
  if (/^Digit[1-6]$/.test(code) && !shiftKey) return code.at(-1);
  // Dvorak has an F elsewhere, but Russian and Arabic have none.
  if (/^[ -~]$/.test(key)) return undefined;
  if (code === "KeyF") return "f";
  return code === "Slash" && shiftKey ? "?" : undefined;
}
