// A matrix or an image. All the squares of one ink are one path, so a large one stays quick.

import { html, nothing, svg } from "lit-html";
import { say, sayN } from "../messages.js";
import { afresh } from "./afresh.js";
import { TEXT_WIDTH } from "./shapes.js";

/**
 * @import {Grid, Ink} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const LARGEST_SQUARE = 2.6; // ems
const TALLEST_STACKED = 16;
const SMALLEST_LABEL = 11; // px

/**
 * @param {Grid} grid
 * @param {Room} room
 */
export function gridHeight({ rows, inks, top }, { width, em }) {
  if (!rows[0]?.length) return 0;
  const margin = top?.length ? 1 : 0;
  const pitch = Math.min(LARGEST_SQUARE * em, width / (rows[0].length + margin));
  const key = inks.some((ink) => ink.label) ? 1.5 * em : 0;
  return Math.min(pitch * (rows.length + margin), TALLEST_STACKED * em) + key + 2;
}

/**
 * @param {Grid} grid
 * @param {Room} room
 */
export function drawGrid({ rows, inks, top = [], left = [] }, { width, height, em }) {
  const columns = rows[0]?.length;
  if (!columns) return undefined;
  const keys = inks.filter((ink) => ink.label);
  const tall = height - (keys.length ? 1.5 * em : 0) - 2;
  const fit = (/** @type {number} */ margin) =>
    Math.min(LARGEST_SQUARE * em, (width - 2) / (columns + margin), tall / (rows.length + margin));
  const margin = top.length && fit(1) >= SMALLEST_LABEL ? 1 : 0;
  const isImage = inks.some((ink) => ink.grey !== undefined);
  const pitch = isImage && fit(margin) > 3 ? Math.floor(fit(margin)) : fit(margin);
  const side = isImage ? pitch : pitch * 0.88;
  const x0 = Math.round((width - (columns - margin) * pitch) / 2);
  const y0 = Math.round((tall - (rows.length - margin) * pitch) / 2) + 1;
  /** @type {[number, number][][]} */
  const corners = inks.map(() => []);
  for (const [y, row] of rows.entries()) {
    for (const [x, ink] of row.entries()) corners[ink]?.push([x0 + x * pitch, y0 + y * pitch]);
  }
  const label = (/** @type {string} */ text, /** @type {number} */ x, /** @type {number} */ y) =>
    svg`<text class="tick" x=${x} y=${y} .style=${`font-size: ${Math.min(pitch, em)}px`}>${text}</text>`;
  const counts = inks.map(({ label }, at) =>
    label ? say("{count} {label}", { count: corners[at].length, label }) : "",
  );
  const across = sayN("{n} square", "{n} squares", columns);
  const size = sayN("{n} row of {squares}.", "{n} rows of {squares}.", rows.length, {
    squares: across,
  });
  return html`<svg translate="no" width=${width} height=${height} aria-hidden="true">
      ${inks.map((ink, at) => squares(ink, corners[at], side))}
      ${margin ? top.map((text, x) => label(text, x0 + x * pitch + side / 2, y0 - pitch / 2)) : nothing}
      ${margin ? left.map((text, y) => label(text, x0 - pitch / 2, y0 + y * pitch + side / 2)) : nothing}
      ${drawKey(keys, width, y0 + rows.length * pitch + 0.8 * em, em)}
    </svg>
    ${afresh(html`<p class="unseen">${size} ${counts.filter(Boolean).join(", ")}</p>`)}`;
}

/**
 * A mark on a grey square is a tick or a cross, so that colour is not the only sign.
 * @param {Ink} ink
 * @param {[number, number][]} corners
 * @param {number} side
 */
function squares({ grey, mark }, corners, side) {
  const each = (/** @type {string} */ path) =>
    corners.map(([x, y]) => `M${x} ${y}${path}`).join("");
  const fill = grey === undefined ? "" : `fill: rgb(${grey} ${grey} ${grey}); stroke: none`;
  const cross = `l${side} ${side}m0 ${-side}l${-side} ${side}`;
  const tick = `m${side * 0.1} ${side * 0.5}l${side * 0.3} ${side * 0.35}l${side * 0.5} ${-side * 0.7}`;
  const sign = mark === "bad" ? cross : mark === "good" && grey !== undefined ? tick : "";
  return svg`<path class="square ${mark ?? ""}" .style=${fill} d=${each(`h${side}v${side}h${-side}z`)} />
    ${sign ? svg`<path class="stroke ${mark}" d=${each(sign)} />` : nothing}`;
}

/**
 * @param {Ink[]} keys
 * @param {number} width
 * @param {number} y
 * @param {number} em
 */
function drawKey(keys, width, y, em) {
  const widths = keys.map(({ label = "" }) => (label.length * TEXT_WIDTH * 0.85 + 1.7) * em);
  let x = Math.max(1, (width - widths.reduce((sum, one) => sum + one, 0)) / 2);
  return keys.map((ink, at) => {
    const start = x;
    x += widths[at];
    return svg`${squares(ink, [[start, y - 0.4 * em]], 0.8 * em)}
      <text class="label" x=${start + 1.1 * em} y=${y} font-size=${0.85 * em}>${ink.label}</text>`;
  });
}
