// A tap, a hover or the keyboard opens a term's definition, wherever the term is.
import { html, render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { unsafeHTML } from "lit-html/directives/unsafe-html.js";
import { say } from "../messages.js";

/** @import {Term} from "../player/catalogue.js" */

const MARGIN_PX = 8;
const [HOVER_MS, GRACE_MS] = [250, 200];

/** @param {Term} term */
export function meaningOf({ means, example }) {
  return html`<p>${unsafeHTML(means)}</p>
    <p class="example"><b>${say("Example")}</b> ${unsafeHTML(example)}</p>`;
}

/**
 * @param {import("../panels/root.js").Root} root
 * @param {Term[]} terms
 * @returns {() => void} what closes the definition
 */
export function listenForTerms(root, terms) {
  const card = Object.assign(document.createElement("div"), { id: "definition" });
  card.setAttribute("role", "tooltip");
  /** @type {Element | undefined} */
  let owner;
  let timer = 0;

  const close = () => {
    clearTimeout(timer);
    owner?.removeAttribute("aria-describedby");
    owner = undefined;
    card.remove();
  };
  const open = (/** @type {Element} */ element) => {
    close();
    const inside = [element, ...element.querySelectorAll("[data-term]")];
    const ids = inside.map((one) => one.getAttribute("data-term"));
    const found = terms.filter(({ id }) => ids.includes(id));
    if (found.length === 0 || !element.isConnected) return;
    const entries = found.map(
      (term) => html`<div><strong>${term.name}</strong>${meaningOf(term)}</div>`,
    );
    render(keyed(ids.join(), entries), card);
    owner = element;
    element.setAttribute("aria-describedby", card.id);
    (element.closest("dialog") ?? root.querySelector("main"))?.append(card);
    putBeside(element, card);
  };
  const termAt = (/** @type {Event} */ { target }) =>
    target instanceof Element ? target.closest("[data-term]") : null;
  const isOnCard = (/** @type {Event} */ { target }) =>
    target instanceof Node && card.contains(target);

  root.addEventListener("pointermove", (event) => {
    const term = termAt(event);
    if (event.pointerType !== "mouse") return;
    clearTimeout(timer);
    if (term && term !== owner) timer = setTimeout(open, HOVER_MS, term);
    else if (!term && owner && !isOnCard(event)) timer = setTimeout(close, GRACE_MS);
  });
  root.addEventListener("click", (event) => {
    const term = termAt(event);
    if (term?.closest("label")) event.preventDefault(); // The tap was not meant for the option.
    if (term && !term.closest("[data-go]")) open(term);
    else if (!isOnCard(event)) close();
  });
  root.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof Element) || !target.matches(":focus-visible")) return;
    if (target.matches("[data-term], button")) open(target);
    else close();
  });
  root.addEventListener(
    "keydown",
    (event) => {
      if (owner && event.key === "Escape") event.preventDefault();
      close();
    },
    { capture: true },
  );
  const follow = () => (owner?.isConnected ? putBeside(owner, card) : close());
  root.addEventListener("scroll", follow, { capture: true, passive: true });
  return close;
}

/**
 * Under the term if there is room, or else over it.
 * @param {Element} term
 * @param {HTMLElement} card
 */
function putBeside(term, card) {
  const { left, top, bottom } = term.getBoundingClientRect();
  const room = roomFor(term);
  // A notebook may give what is fixed another origin than the window's corner.
  card.style.left = card.style.top = "0";
  const { x, y, width, height } = card.getBoundingClientRect();
  const fitsUnder = bottom + height + MARGIN_PX < room.bottom;
  const rightmost = room.right - width - MARGIN_PX;
  card.style.left = `${Math.max(room.left + MARGIN_PX, Math.min(left, rightmost)) - x}px`;
  card.style.top = `${(fitsUnder ? bottom + 4 : Math.max(room.top, top - height - 4)) - y}px`;
}

/** @param {Element} term */
function roomFor(term) {
  const root = term.getRootNode();
  if (root instanceof ShadowRoot) return root.host.getBoundingClientRect();
  return new DOMRect(0, 0, document.documentElement.clientWidth, innerHeight);
}
