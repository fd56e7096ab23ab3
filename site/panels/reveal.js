/**
 * Scroll one pane, and not the page, to bring an element to its middle if it is out of view.
 * @param {Element} element
 * @param {Element} pane
 * @param {number} covered the width at the pane's left that something else lies over
 */
export function revealSideways(element, pane, covered = 0) {
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  const left = outer.left + covered;
  if (inner.left < left || inner.right > outer.right) {
    pane.scrollLeft += inner.left - left - Math.max(0, outer.right - left - inner.width) / 2;
  }
}
