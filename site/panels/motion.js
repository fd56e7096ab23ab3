// Shapes in SVG move by CSS transitions. Rows of a table cannot, so they are moved here.

/** @import {Root} from "./root.js" */

const DURATION_MS = 250;
const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {Root} root */
function rows(root) {
  return [...root.querySelectorAll("[data-row]")].map((row) => ({
    row,
    id: row.getAttribute("data-row"),
    box: row.getBoundingClientRect(),
  }));
}

/**
 * Cut short what is still moving, draw, and slide each row from where it was.
 * @param {Root} root
 * @param {() => void} draw
 */
export function withMotion(root, draw) {
  for (const animation of root.getAnimations()) animation.finish();
  const before = new Map(lessMotion.matches ? [] : rows(root).map(({ id, box }) => [id, box]));
  draw();
  if (before.size === 0) return;
  // Pictures draw in microtasks of their own, which are queued by now.
  queueMicrotask(() => {
    for (const { row, id, box } of rows(root)) {
      const old = before.get(id);
      const [x, y] = old ? [old.x - box.x, old.y - box.y] : [0, 0];
      const change = old ? { translate: [`${x}px ${y}px`, "0 0"] } : { opacity: [0, 1] };
      if (!old || x || y) row.animate(change, { duration: DURATION_MS, easing: "ease" });
    }
  });
}
