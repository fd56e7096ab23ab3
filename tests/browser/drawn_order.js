// Each run of Hebrew or Arabic letters that is drawn, with its letters from left to right.
(within) => {
  const runs = [];
  const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest(".unseen, textarea, select, title, details:not([open]) table"))
      continue;
    for (const { 0: run, index } of node.data.matchAll(/[\u05d0-\u05ea\u0620-\u064a]{2,}/g)) {
      const range = new Range();
      const middleOf = (at) => {
        range.setStart(node, index + at);
        range.setEnd(node, index + at + 1);
        const { left, right } = range.getBoundingClientRect();
        return (left + right) / 2;
      };
      const places = [...run].map((letter, at) => [middleOf(at), letter]);
      places.sort(([one], [other]) => one - other);
      runs.push([run, places.map(([, letter]) => letter).join("")]);
    }
  }
  return runs;
};
