// A matrix or an image. All the squares of one ink are one path, so a large one stays quick.

import { html, nothing, svg } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { say, sayN } from "../messages.js";
import { afresh } from "./afresh.js";
import { goData } from "./go.js";
import { ARROWS, clamped } from "./raster-sight.js";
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
export function gridHeight({ rows, inks, top, key }, { width, em }) {
  if (!rows[0]?.length) return 0;
  const margin = top?.length ? 1 : 0;
  const pitch = Math.min(LARGEST_SQUARE * em, width / (rows[0].length + margin));
  const legend = inks.some((ink) => ink.label) ? 1.5 * em : 0;
  const tallest = key ? Infinity : TALLEST_STACKED * em; // A finger needs large squares.
  return Math.min(pitch * (rows.length + margin), tallest) + legend + 2;
}

/**
 * @param {Grid} grid
 * @param {Room} room
 */
export function drawGrid(grid, { width, height, em }) {
  const { rows, inks, top = [], left = [], key } = grid;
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
    svg`<text class="tick" x=${x} y=${y} .style=${`font-size: ${Math.min(key ? 0.6 * pitch : pitch, em)}px`}>${text}</text>`;
  const counts = inks.map(({ label }, at) =>
    label ? say("{count} {label}", { count: corners[at].length, label }) : "",
  );
  const across = sayN("{n} square", "{n} squares", columns);
  const size = sayN("{n} row of {squares}.", "{n} rows of {squares}.", rows.length, {
    squares: across,
  });
  return html`<svg translate="no" width=${width} height=${height} aria-hidden=${!key}><g aria-hidden="true">
      ${inks.map((ink, at) => squares(ink, corners[at], side))}
      ${margin ? top.map((text, x) => label(text, x0 + x * pitch + side / 2, y0 - pitch / 2)) : nothing}
      ${margin ? left.map((text, y) => label(text, x0 - pitch / 2, y0 + y * pitch + side / 2)) : nothing}
      ${drawKey(keys, width, y0 + rows.length * pitch + 0.8 * em, em)}</g>
      ${key ? buttons(grid, x0, y0, pitch) : nothing}
    </svg>
    ${afresh(html`<p class="unseen">${size} ${counts.filter(Boolean).join(", ")}</p>`)}`;
}

/**
 * A button over each square. Together they are one stop of Tab, and the arrow keys move among them.
 * @param {Grid} grid
 * @param {number} x0
 * @param {number} y0
 * @param {number} pitch
 */
function buttons({ rows, inks, key }, x0, y0, pitch) {
  const columns = rows[0].length;
  const all = (/** @type {Event} */ { currentTarget }) => [
    .../** @type {Element} */ (currentTarget).querySelectorAll("rect"),
  ];
  const move = (/** @type {KeyboardEvent} */ event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const at = all(event).indexOf(/** @type {SVGRectElement} */ (event.target));
    const column = clamped((at % columns) + arrow[0], 0, columns - 1);
    const row = clamped(Math.floor(at / columns) + arrow[1], 0, rows.length - 1);
    all(event)[row * columns + column].focus();
  };
  const keepPlace = (/** @type {Event} */ event) => {
    for (const one of all(event)) one.tabIndex = one === event.target ? 0 : -1;
  };
  const button = (
    /** @type {Ink} */ ink,
    /** @type {number} */ row,
    /** @type {number} */ column,
  ) => {
    const name =
      ink.grey !== undefined && ink.grey < 128
        ? say("Row {row}, column {column}: black", { row, column })
        : say("Row {row}, column {column}: white", { row, column });
    return svg`<rect x=${x0 + column * pitch} y=${y0 + row * pitch} width=${pitch} height=${pitch}
      role="button" tabindex=${row || column ? -1 : 0} aria-label=${name} aria-pressed=${ink.mark === "focus"}
      data-go=${goData({ [`view.${key}`]: `${row},${column}` })} />`;
  };
  const how = say("Pixels. The arrow keys move among them, and Enter presses one.");
  return keyed(
    `${rows.length} ${columns}`,
    svg`<g class="square-buttons" role="group" aria-label=${how} @keydown=${move} @keyup=${keepPlace} @click=${keepPlace}>
      ${rows.map((row, y) => row.map((ink, x) => button(inks[ink], y, x)))}
    </g>`,
  );
}

/**
 * A mark on a grey square is a tick, a cross or a ring, so that colour is not the only sign.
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
  const half = (/** @type {number} */ way) => `a1 1 0 0 0 ${way * side * 0.56} 0`;
  const ring = `m${side * 0.22} ${side / 2}${half(1)}${half(-1)}`;
  const onGrey = mark === "good" ? tick : mark === "focus" ? ring : "";
  const sign = mark === "bad" ? cross : grey === undefined ? "" : onGrey;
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
