// A reader who opens a figure in the player comes back to the same place in the article.

/** @type {Map<string, number>} */
const positions = new Map();
let shown = "";

export function keepScroll() {
  if (document.querySelector("article")) positions.set(shown, scrollY);
}

export function restoreScroll() {
  shown = location.hash;
  // The figures take their heights in microtasks.
  requestAnimationFrame(() => scrollTo(0, positions.get(shown) ?? 0));
}
