// Lists what would hinder a student who looks at this step on a phone.
async () => {
  await document.fonts.ready;
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const [main, pictures] = all("main, [aria-label=Pictures]");
  const shared = (boxes, start, end) =>
    Math.min(...boxes.map((one) => one[end])) - Math.max(...boxes.map((one) => one[start]));
  const isInView = (mark) => {
    const boxes = [mark, mark.closest("picture-canvas"), main].map(box);
    const [own, canvas] = boxes;
    return (
      shared(boxes, "top", "bottom") >= own.height - 2 &&
      shared(boxes, "left", "right") >= Math.min(own.width, canvas.width / 2) - 2
    );
  };
  const faults = [];
  const share = shared([pictures, main].map(box), "top", "bottom") / innerHeight;
  if (share < 0.55) faults.push(`the pictures get ${share} of the height`);
  const marks = all("picture-canvas :is(.focus, .raster-stage)", pictures);
  if (marks.length && !marks.some(isInView)) faults.push("nothing of this step is in view");
  for (const part of all("html, main, .narration")) {
    if (part.scrollWidth > part.clientWidth) faults.push(`${part.tagName} scrolls sideways`);
  }
  for (const part of all(".narration, picture-canvas")) {
    if (part.scrollHeight > part.clientHeight + 1) faults.push(`${part.tagName} is cut short`);
  }
  for (const card of all(".card", pictures)) {
    const title = card.getAttribute("aria-label");
    const canvas = card.querySelector("picture-canvas");
    if (canvas.querySelector(":scope > div") && canvas.scrollWidth > canvas.clientWidth) {
      faults.push(`${title} scrolls sideways`);
    }
    const ink = all(
      "svg :is(text, rect, path), canvas, table, li, section, .excerpt, .empty",
      canvas,
    ).map(box);
    const inked =
      Math.max(...ink.map((one) => one.bottom)) - Math.min(...ink.map((one) => one.top));
    if (box(canvas).height - inked > box(card).height / 2) faults.push(`${title} is half empty`);
    for (const text of all("text, td, bdo, li", canvas)) {
      const size = Number.parseFloat(getComputedStyle(text).fontSize);
      if (text.textContent && size < 11) faults.push(`"${text.textContent}" is ${size}px`);
    }
  }
  return faults.slice(0, 4);
};
