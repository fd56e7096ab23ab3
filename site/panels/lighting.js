/**
 * Pointing at a rule or a motif, or focusing it, lights it in every panel.
 * @param {import("./root.js").Root} root
 */
export function lightOnPointing(root) {
  /** @param {Event} event */
  const light = ({ target }) => {
    const pointed = target instanceof Element ? target.closest("[data-key]") : null;
    const key = pointed?.getAttribute("data-key");
    for (const item of root.querySelectorAll("[data-key], [data-lit]")) {
      item.toggleAttribute("data-lit", item.getAttribute("data-key") === key);
    }
  };
  root.addEventListener("pointerover", light);
  root.addEventListener("focusin", light);
}
