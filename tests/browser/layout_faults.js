// Goes to each step by the slider, and lists what scrolls, is clipped or is too small to read.
// With no steps, it looks at the page as it stands.
async (steps) => {
  const SMALLEST_TEXT = document.documentElement.lang === "en" ? 11 : 9; // Tables shrink to fit.
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const slack = (box) => (box.localName === "picture-canvas" ? 0 : 1); // It would show a scroll bar.
  const overflows = (box) =>
    box.scrollWidth > box.clientWidth + slack(box) ||
    box.scrollHeight > box.clientHeight + slack(box);
  const nextChange = () =>
    new Promise((changed) => {
      const observer = new MutationObserver(() => changed(observer.disconnect()));
      observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    });
  const until = async (holds) => {
    // The pictures are drawn before any task runs, and an urgent one need not wait for a repaint.
    const drawn = () => scheduler.postTask(() => {}, { priority: "user-blocking" });
    for (await drawn(); !holds(); await drawn()) await nextChange();
  };
  const faults = [];
  const slider = one("[type=range]"); // Explore has none.
  await document.fonts.ready;
  for (const step of steps ?? [one(".narration").dataset.step]) {
    if (slider && steps) {
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
    }
    await until(() => one(".narration").dataset.step === String(step));
    const boxes =
      "html, main, .narration, picture-canvas, .card > header, header .aside, .pseudocode";
    for (const box of all(boxes).filter(overflows)) {
      faults.push(`step ${step}: ${box.tagName} overflows: ${box.textContent.trim().slice(0, 60)}`);
    }
    const edges = new Map(all("picture-canvas").map((box) => [box, box.getBoundingClientRect()]));
    for (const text of all("picture-canvas :is(text, td, bdo)")) {
      const size = Number.parseFloat(getComputedStyle(text).fontSize);
      const inner = text.getBoundingClientRect();
      const outer = edges.get(text.closest("picture-canvas"));
      const out = Math.max(
        outer.left - inner.left,
        inner.right - outer.right,
        outer.top - inner.top,
        inner.bottom - outer.bottom,
      );
      if (text.textContent && (size < SMALLEST_TEXT || out > 4)) {
        faults.push(`step ${step}: "${text.textContent}" is ${size}px, ${Math.round(out)}px out`);
      }
    }
  }
  return faults.slice(0, 4);
};
