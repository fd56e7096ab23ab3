// The Python that is running: its function, its line, the call stack and chosen locals.
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { html, nothing } from "lit-html";
import { rich } from "../panels/rich.js";

/** @param {import("../frame-types.js").Source} source */
export function sourceView({ file, code, first, line, stack, locals }) {
  return html`<p class="aside stack" translate="no">${file}: <b>${stack.join(" › ")}</b></p>
    <ol class="scrolls python" translate="no" tabindex="0" aria-label="Python source">
      ${highlighted(code).map(
        (tokens, at) =>
          html`<li data-line=${first + at} aria-current=${first + at === line ? "step" : nothing}>${tokens}</li>`,
      )}
    </ol>
    <dl class="locals" translate="no">
      ${locals.map(([name, value]) => html`<div><dt>${name}</dt><dd>${rich(value)}</dd></div>`)}
    </dl>`;
}

/** @param {string} code */
function highlighted(code) {
  /** @type {unknown[][]} */
  const lines = [[]];
  const put = (/** @type {string} */ text, /** @type {string} */ classes) =>
    lines.at(-1)?.push(classes ? html`<span class=${classes}>${text}</span>` : text);
  highlightCode(code, parser.parse(code), classHighlighter, put, () => lines.push([]));
  return lines;
}

/** Scroll the pane, and only the pane, to the line that is running. */
export function revealCurrentLine() {
  const line = document.querySelector(".scrolls [aria-current]");
  const pane = line?.parentElement;
  if (!line || !pane) return;
  const [inner, outer] = [line.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}
