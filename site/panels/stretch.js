// Selecting a stretch of a tape: by a drag, or by choosing one end and then the other.
import { follow } from "./go.js";

/** @typedef {{canvas: Element, key: string, end: number}} End */

/** @type {End | undefined} The end that was chosen first. */
let anchor;
let isSecondPress = false;

/**
 * @param {EventTarget | null} target
 * @returns {End | undefined}
 */
function endAt(target) {
  const cell = target instanceof Element ? target.closest("[data-end]") : null;
  const canvas = cell?.closest("picture-canvas");
  const key = cell?.closest("[data-selects]")?.getAttribute("data-selects");
  return cell && canvas && key
    ? { canvas, key, end: Number(cell.getAttribute("data-end")) }
    : undefined;
}

/** @param {PointerEvent} event A finger's events all go to the cell on which it came down. */
function endUnder({ clientX, clientY }) {
  return endAt(document.elementFromPoint(clientX, clientY));
}

/** @param {End | undefined} other */
function shadeTo(other) {
  const ends = anchor && other?.canvas === anchor.canvas ? [anchor.end, other.end] : [];
  for (const cell of document.querySelectorAll("[data-end], [data-selected]")) {
    const here = endAt(cell);
    const isWithin = here && Math.min(...ends) <= here.end && here.end <= Math.max(...ends);
    cell.toggleAttribute("data-selected", Boolean(isWithin) && here?.canvas === anchor?.canvas);
  }
}

/** A new scene has other cells, so a stretch that was begun on the last one is dropped. */
export function dropStretch() {
  if (!anchor) return;
  anchor = undefined;
  shadeTo(undefined);
}

/** @param {End | undefined} end */
function press(end) {
  isSecondPress = anchor !== undefined && end?.canvas === anchor.canvas;
  if (!isSecondPress) anchor = end;
  shadeTo(end);
}

/** @param {End | undefined} end */
function release(end) {
  if (!anchor || end?.canvas !== anchor.canvas) return;
  if (!isSecondPress && end.end === anchor.end) return;
  const [first, last] = [Math.min(anchor.end, end.end), Math.max(anchor.end, end.end)];
  dropStretch();
  follow(end.canvas, { [`view.${end.key}`]: `${first}-${last}` });
}

export function listenForStretches() {
  /** @type {End | undefined} The last cell that a pointer passed while it was down. */
  let passed;
  addEventListener("pointerdown", (event) => {
    passed = endAt(event.target);
    // A finger may have to scroll on its way to the other end.
    if (passed || event.pointerType === "mouse") press(passed);
  });
  addEventListener("pointermove", (event) => {
    const end = anchor && endUnder(event);
    if (end && passed) passed = end;
    if (end) shadeTo(end);
  });
  addEventListener("pointerup", () => {
    release(passed);
    passed = undefined;
  });
  addEventListener("pointercancel", () => {
    if (passed && !isSecondPress) dropStretch();
    passed = undefined;
  });
  addEventListener("focusin", ({ target }) => anchor && shadeTo(endAt(target) ?? anchor));
  document.addEventListener("keydown", (event) => {
    const end = endAt(event.target);
    if (event.key === "Escape") dropStretch();
    if (!end || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    press(end);
    release(end);
  });
}
