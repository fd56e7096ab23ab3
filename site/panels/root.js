// A player lives in the page's document, or in a shadow root of its own in a notebook.

/**
 * Both hear the same events, though the DOM's types say so only of a document.
 * @typedef {(Document | ShadowRoot) & Pick<Document, "addEventListener">} Root
 */

/** @param {Node} node that is on screen */
export function rootOf(node) {
  return /** @type {Root} */ (node.getRootNode());
}

/**
 * Each player in a notebook brings its own copy of the script, and the first defines the element.
 * So an element keeps nothing of one player in a module's variables.
 * @param {string} name
 * @param {CustomElementConstructor} kind
 */
export function defineElement(name, kind) {
  if (!customElements.get(name)) customElements.define(name, kind);
}
