/** Pointing at a rule or a motif, or focusing it, lights it in every panel. */
export function lightOnPointing() {
  /** @param {Event} event */
  const light = ({ target }) => {
    const pointed = target instanceof Element ? target.closest("[data-key]") : null;
    const key = pointed?.getAttribute("data-key");
    for (const item of document.querySelectorAll("[data-key], [data-lit]")) {
      item.toggleAttribute("data-lit", item.getAttribute("data-key") === key);
    }
  };
  addEventListener("pointerover", light);
  addEventListener("focusin", light);
}
