// On a phone the pictures may be taller than the screen, which then follows the step.
import { stretchOver, subjectsIn } from "../panels/reveal.js";

const MARGIN = 12; // px
/** @type {WeakMap<Element, number>} */
const lastHeights = new WeakMap();

/** @param {import("../panels/root.js").Root} root */
export function followStep(root) {
  const [pane, pictures] = ["main", ".pictures"].map((part) => root.querySelector(part));
  if (!pane || !pictures || pane.scrollHeight <= pane.clientHeight) return;
  const view = pane.getBoundingClientRect();
  const now = pictures.getBoundingClientRect();
  // Pictures that have just shrunk end higher up, though the reader has not scrolled past them.
  const height = Math.max(now.height, lastHeights.get(pictures) ?? 0);
  lastHeights.set(pictures, now.height);
  const readsOn = now.top + height < view.top + view.height / 2;
  const question = [...pane.querySelectorAll(".question.asking, .question .verdict")];
  const isTyping = root.activeElement?.matches("main :is(input, textarea, select)");
  if (isTyping || (readsOn && question.length === 0)) return;
  const subjects = subjectsIn(pictures);
  const cards = subjects.flatMap((subject) => subject.closest(".card") ?? []);
  const wanted = [...question, ...subjects, ...cards, pictures.querySelector(".card") ?? pictures];
  const [top, bottom] = stretchOver(wanted, ["top", "bottom"], view.height - 2 * MARGIN);
  const down = Math.max(0, bottom + MARGIN - view.bottom);
  pane.scrollTop += Math.min(down, top - MARGIN - view.top);
}
