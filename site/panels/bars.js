import { html, nothing, svg } from "lit-html";
import { words } from "./afresh.js";
import { plain, rich } from "./rich.js";
import { TEXT_WIDTH } from "./shapes.js";

const STACKED_ROW = 1.6; // ems: a finger can hit one link and miss the next
const BARS_SHARE = 0.25; // of the width, which long remarks must leave to the bars
const SMALLEST_TYPE = 11; // pixels
const figure = new Intl.NumberFormat("en", { maximumFractionDigits: 1 }).format;

/**
 * @param {import("../frame-types.js").Bars} panel
 * @param {import("./canvas.js").Room} room
 */
export function barsHeight({ bars, guide }, { em }) {
  return bars.length && (bars.length * STACKED_ROW + (guide ? 1.2 : 0)) * em;
}

/**
 * Labels are HTML, laid over the drawing, because they can hold links.
 * @param {import("../frame-types.js").Bars} panel
 * @param {import("./canvas.js").Room} room
 */
export function drawBars({ bars, high = 0, guide }, { width, height, em }) {
  if (bars.length === 0) return undefined;
  const top = guide ? 1.2 * em : 0;
  const row = Math.min((height - top) / bars.length, 2.6 * em);

  const after = bars.map(
    ({ value, remark = "" }) => `${value === null ? "" : figure(value)} ${remark}`,
  );
  const labels = Math.max(...bars.map((bar) => plain(bar.label).length)) * TEXT_WIDTH + 0.8;
  const lettering = labels + Math.max(...after.map((text) => text.length)) * TEXT_WIDTH;
  const uncrowded = Math.max(SMALLEST_TYPE, ((1 - BARS_SHARE) * width) / lettering);
  const size = Math.min(1.1 * em, row * 0.66, width / (labels * 2.7), uncrowded);
  const left = labels * size;
  const longest = Math.max(high, guide?.[0] ?? 0, 1, ...bars.map((bar) => bar.value ?? 0));
  const room = (/** @type {string} */ text) =>
    width - left - (text.length * TEXT_WIDTH + 0.5) * size;
  const scale = Math.max(
    0,
    Math.min(
      room("000,000") / longest,
      ...bars.map((bar, at) => room(after[at]) / (bar.value || 1e-9)),
    ),
  );
  const y = (/** @type {number} */ at) => top + (at + 0.5) * row;
  const rect = (/** @type {string} */ look, /** @type {number} */ at, from = 0, to = 0) =>
    svg`<rect class="moves bar ${look}" x=${left + from * scale} y=${y(at) - row * 0.33}
      width=${(to - from) * scale} height=${row * 0.66} rx="3" />`;
  const x = left + (guide?.[0] ?? 0) * scale;
  const figureAt = (/** @type {number} */ at) => left + (bars[at].value ?? 0) * scale + 6;
  // The guide breaks where it would cross a figure.
  const guideAt = (/** @type {number} */ at) =>
    x > figureAt(at) && x < figureAt(at) + after[at].length * TEXT_WIDTH * size
      ? ""
      : `M${x} ${top + at * row}v${row}`;
  return html`<div class="bars" .style=${`font-size: ${size}px`}>
    <svg translate="no" width=${width} height=${height} aria-hidden="true">
      ${bars.map(({ value, mark = "", overhead = 0 }, at) => {
        const body = (value ?? 0) - overhead;
        return svg`${rect(mark, at, 0, body)}${overhead ? rect("overhead", at, body, value ?? 0) : nothing}`;
      })}
      ${
        guide
          ? svg`<path class="guide" d=${[...bars.keys()].map(guideAt).join("")} />
            <text class="label" x=${x} y=${top / 2} font-size=${0.9 * em}
              text-anchor=${x > width * 0.8 ? "end" : "middle"}>${guide[1]}</text>`
          : nothing
      }
      ${bars.map(
        (_, at) => svg`<text class="figure" x=${figureAt(at)} y=${y(at)}>${after[at]}</text>`,
      )}
    </svg>
    <ul>
      ${bars.map(
        ({ label, mark = "" }, at) =>
          html`<li class=${mark} .style=${`top: ${y(at)}px`}>${rich(label)}<span class="unseen">${words(after[at])}</span></li>`,
      )}
    </ul>
  </div>`;
}
