// Scrolling one pane, and never the page, to what a step is about.

const MARKS_BY_RANK = [
  ".raster-stage",
  ".cell.focus, tr.focus, li.focus",
  ".focus",
  ".solid",
  ".bad",
  ".good",
];

/**
 * What is marked in a picture, the most telling first.
 * @param {Element} picture
 */
export function subjectsIn(picture) {
  return MARKS_BY_RANK.flatMap((marks) => [...picture.querySelectorAll(marks)]);
}

/**
 * The stretch that holds the first element, and as many of the others as the room allows.
 * @param {Element[]} elements
 * @param {["left", "right"] | ["top", "bottom"]} sides
 * @param {number} room
 */
export function stretchOver(elements, sides, room) {
  return elements
    .map((element) => element.getBoundingClientRect())
    .map((box) => [box[sides[0]], box[sides[1]]])
    .reduce((held, next) => {
      const [start, end] = [Math.min(held[0], next[0]), Math.max(held[1], next[1])];
      return end - start <= room ? [start, end] : held;
    });
}

/**
 * Bring elements to the middle of a pane, if they are out of view.
 * @param {Element[]} elements
 * @param {Element} pane
 * @param {number} covered the width at the pane's left that something else lies over
 */
export function revealSideways(elements, pane, covered = 0) {
  if (elements.length === 0) return;
  const outer = pane.getBoundingClientRect();
  const [left, room] = [outer.left + covered, outer.width - covered];
  const [start, end] = stretchOver(elements, ["left", "right"], room);
  if (start < left || end > outer.right) {
    pane.scrollLeft += start - left - Math.max(0, room - (end - start)) / 2;
  }
}
