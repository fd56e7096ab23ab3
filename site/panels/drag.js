// Dragging over a tape's columns sets a range. Its option's text box does the same by keyboard.

/** @param {PointerEvent} event */
function columnUnder({ clientX, clientY }) {
  const target = document.elementFromPoint(clientX, clientY)?.closest("[data-column]");
  return target ? Number(target.getAttribute("data-column")) : undefined;
}

/** @param {(changes: import("../frame-types.js").Go) => void} follow */
export function listenForDrags(follow) {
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
  addEventListener("pointerdown", (event) => {
    const area = event.target instanceof Element && event.target.closest("[data-drag]");
    const from = columnUnder(event);
    drag = area && from !== undefined ? { area, from, to: from } : undefined;
  });
  addEventListener("pointermove", (event) => {
    if (!drag) return;
    drag.to = columnUnder(event) ?? drag.to;
    shade(drag.area, ...ends(drag));
  });
  const release = (/** @type {Event} */ event) => {
    if (!drag) return;
    const [low, high] = ends(drag);
    const option = drag.area.getAttribute("data-drag") ?? "";
    shade(drag.area);
    drag = undefined;
    if (event.type === "pointerup" && low < high)
      follow({ [option]: `${low}:${high + 1}`, step: "end" });
  };
  addEventListener("pointerup", release);
  addEventListener("pointercancel", release);
}
