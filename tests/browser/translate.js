// What a browser's translator does: it swaps each text node for its own. This one writes capitals.
() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    const parent = node.parentElement;
    if (!/\p{L}/u.test(node.data) || parent.closest("[translate=no], font, option")) continue;
    const translated = document.createElement("font");
    translated.textContent = node.data.toUpperCase();
    node.replaceWith(translated);
  }
};
