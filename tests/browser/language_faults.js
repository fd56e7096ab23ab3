// Lists the texts of the page as it stands, and those of them that are cut off or run together.
async () => {
  await document.fonts.ready;
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  const SPOKEN = [
    "aria-label",
    "aria-valuetext",
    "aria-description",
    "title",
    "placeholder",
    "alt",
  ];
  const CODE = ".python, .locals, .fold.name, script, style";
  const SYMBOLS = ".cell:not(.text), .excerpt, .passages, .results td:first-child, textarea";
  const TRANSLATED = /[áéíóúý]/i;
  const SLACK = 2;
  const texts = [document.title];
  const cut = [];
  const drawn = [];

  for (const name of SPOKEN)
    for (const part of document.querySelectorAll(`body [${name}]`))
      texts.push(part.getAttribute(name));

  /** The nearest box that hides a part of these lines, with no way to scroll to it. */
  const hider = (part, lines) => {
    let [across, down] = [true, true];
    for (let box = part; box && (across || down); box = box.parentElement) {
      const style = getComputedStyle(box);
      const isPage = box === document.documentElement;
      if (style.overflow === "visible" && !isPage) continue;
      const edge = box.getBoundingClientRect();
      across &&= isPage || box.localName === "nav" || !/auto|scroll/.test(style.overflowX);
      down &&= !/auto|scroll/.test(style.overflowY) && !isPage;
      const isOut = (line) =>
        (across && (line.left < edge.left - SLACK || line.right > edge.right + SLACK)) ||
        (down && (line.top < edge.top - 2 * SLACK || line.bottom > edge.bottom + 2 * SLACK));
      if (lines.some(isOut)) return box;
    }
    return undefined;
  };

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const { data, parentElement: part } = walker.currentNode;
    if (!/\p{L}/u.test(data) || part.closest(`${CODE}, ${SYMBOLS}`)) continue;
    texts.push(data);
    if (!TRANSLATED.test(data) || part.closest(".unseen") || !part.checkVisibility()) continue;
    range.selectNode(walker.currentNode);
    const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
    const box = hider(part, lines);
    if (box) cut.push(`"${data.trim()}" is cut off by ${box.localName}.${box.classList}`);
    const pane = part.closest("dialog, .menu > .card, .scrolls, picture-canvas, nav");
    drawn.push(...lines.map((line) => ({ line, part, pane, words: data.trim() })));
  }

  const shared = (one, other, start, end) =>
    Math.min(one[end], other[end]) - Math.max(one[start], other[start]);
  for (const [at, one] of drawn.entries()) {
    for (const other of drawn.slice(0, at)) {
      if (
        one.pane === other.pane &&
        one.part !== other.part &&
        shared(one.line, other.line, "left", "right") > SLACK &&
        shared(one.line, other.line, "top", "bottom") > one.line.height / 2
      )
        cut.push(`"${one.words}" runs into "${other.words}"`);
    }
  }
  return { texts: [...new Set(texts)], cut };
};
