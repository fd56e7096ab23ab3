// A stretch of input laid from left to right, on which the reader clicks, drags or uses the arrows.
import { html } from "lit-html";

/**
 * @typedef {object} Track
 * @property {string} label
 * @property {number} first
 * @property {number} stop
 * @property {number} now the position that the arrow keys start from
 * @property {(position: number, area: Element) => void} point
 * @property {(first: number, stop: number, area: Element) => void} [drag]
 */

const LEAST_DRAG_PX = 6;
const KEY_PRESSES_ACROSS = 50;

/** @type {number | undefined} Where a press began, in the window's pixels. */
let pressedAt;

/**
 * An unseen control to lay over a drawing.
 * @param {Track} track
 * @param {string} [style] its place
 */
export function along({ label, first, stop, now, point, drag }, style = "") {
  const areaOf = (/** @type {Event} */ event) => /** @type {HTMLElement} */ (event.currentTarget);
  const within = (/** @type {number} */ position) => Math.max(first, Math.min(stop - 1, position));
  const positionAt = (/** @type {Event} */ event, /** @type {number} */ x) => {
    const { left, width } = areaOf(event).getBoundingClientRect();
    return within(first + Math.floor(((x - left) / width) * (stop - first)));
  };
  const shade = (/** @type {Event} */ event, from = 0, to = 0) => {
    const area = areaOf(event);
    const { left, width } = area.getBoundingClientRect();
    const [low, high] = [from, to].map((x) => Math.max(0, Math.min(width, x - left)));
    area.style.setProperty("--from", `${Math.min(low, high)}px`);
    area.style.setProperty("--width", `${Math.abs(high - low)}px`);
  };
  const press = (/** @type {PointerEvent} */ event) => {
    if (event.button !== 0) return;
    pressedAt = event.clientX;
    areaOf(event).setPointerCapture(event.pointerId);
  };
  const move = (/** @type {PointerEvent} */ event) => {
    if (pressedAt !== undefined && drag) shade(event, pressedAt, event.clientX);
  };
  const release = (/** @type {PointerEvent} */ event) => {
    const from = pressedAt;
    pressedAt = undefined;
    shade(event);
    if (from === undefined || event.type !== "pointerup") return;
    const [one, other] = [positionAt(event, from), positionAt(event, event.clientX)];
    if (!drag || Math.abs(event.clientX - from) < LEAST_DRAG_PX) point(other, areaOf(event));
    else drag(Math.min(one, other), Math.max(one, other) + 1, areaOf(event));
  };
  const type = (/** @type {KeyboardEvent} */ event) => {
    const stride = Math.ceil((stop - first) / KEY_PRESSES_ACROSS);
    const targets = {
      ArrowLeft: now - stride,
      ArrowRight: now + stride,
      Home: first,
      End: stop,
      Enter: now,
    };
    const target = new Map(Object.entries(targets)).get(event.key);
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    point(within(target), areaOf(event));
  };
  // A click leaves the focus alone, so that the arrow keys go on stepping.
  return html`<div class="along" role="slider" tabindex="0" aria-label=${label} .style=${style}
    aria-valuemin=${first} aria-valuemax=${stop - 1} aria-valuenow=${within(now)}
    @mousedown=${(/** @type {Event} */ event) => event.preventDefault()} @keydown=${type}
    @pointerdown=${press} @pointermove=${move} @pointerup=${release} @pointercancel=${release}></div>`;
}
