import { html, nothing } from "lit-html";
import { words } from "./afresh.js";
import { pager } from "./pager.js";
import { rich } from "./rich.js";

/**
 * @param {import("../frame-types.js").Rings} panel
 * @param {import("./canvas.js").Room} room
 */
export function drawRings({ rings }, { height, stacked }) {
  const nested = rings.reduceRight(
    (/** @type {unknown} */ inner, ring) =>
      html`<section>
        <div class="own">
          <h3>${words(ring.label)}</h3>
          ${ring.items.map((item) => html`<span>${rich(item)}</span>`)} ${pager(ring.label, ring.pager)}
        </div>
        ${inner}
      </section>`,
    nothing,
  );
  return html`<div class="rings" .style=${`display: grid; min-height: ${stacked ? 0 : height - 1}px`}>${nested}</div>`;
}
