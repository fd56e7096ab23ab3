// Dragging over a tape's columns sets a range. Its option's text box does the same by keyboard.
import { follow } from "./go.js";

/** @param {import("./root.js").Root} root */
export function listenForDrags(root) {
  const columnUnder = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const target = root.elementFromPoint(clientX, clientY)?.closest("[data-column]");
    return target ? Number(target.getAttribute("data-column")) : undefined;
  };
  /** @type {{area: Element, from: number, to: number} | undefined} */
  let drag;
  const shade = (/** @type {Element} */ area, low = 0, high = -1) => {
    for (const target of area.closest("picture-canvas")?.querySelectorAll("[data-column]") ?? []) {
      const column = Number(target.getAttribute("data-column"));
      target.classList.toggle("dragged", low <= column && column <= high);
    }
  };
  const ends = (/** @type {{from: number, to: number}} */ { from, to }) => [
    Math.min(from, to),
    Math.max(from, to),
  ];
  root.addEventListener("pointerdown", (event) => {
    const area = event.target instanceof Element && event.target.closest("[data-drag]");
    const from = columnUnder(event);
    drag = area && from !== undefined ? { area, from, to: from } : undefined;
    if (!drag) return;
    // It may end outside the player.
    addEventListener("pointerup", release);
    addEventListener("pointercancel", release);
  });
  root.addEventListener("pointermove", (event) => {
    if (!drag) return;
    drag.to = columnUnder(event) ?? drag.to;
    shade(drag.area, ...ends(drag));
  });
  const release = (/** @type {Event} */ event) => {
    removeEventListener("pointerup", release);
    removeEventListener("pointercancel", release);
    if (!drag) return;
    const { area } = drag;
    const [low, high] = ends(drag);
    const option = area.getAttribute("data-drag") ?? "";
    shade(area);
    drag = undefined;
    if (event.type === "pointerup" && low < high)
      follow(area, { [option]: `${low}:${high + 1}`, step: "end" });
  };
}
