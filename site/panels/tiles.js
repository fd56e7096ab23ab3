// Small patterns of pixels, side by side, each with a few lines under it.

import { html, nothing, svg } from "lit-html";
import { afresh } from "./afresh.js";
import { goData } from "./go.js";
import { TEXT_WIDTH } from "./shapes.js";

/**
 * @import {Tile, Tiles} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const SMALLEST_TYPE = 11.5; // px
const LINE = 1.2; // times the size of the type
const PADDING = 5; // px
const SMALLEST_PIXEL = 3; // px
const LARGEST_PIXEL = 1.9; // ems
const STACKED_PIXEL = 0.85;
/** @type {[string, string[]][]} The characters that each path draws, and its classes. */
const INKS = [
  [".", ["faded"]],
  [":", ["faded", "black"]],
  ["0○", []],
  ["1●", ["black"]],
  ["+", ["any"]],
  ["?", ["asked"]],
];

/**
 * The number of columns that gives the largest pixels, with the lines still legible.
 * @param {Tiles} panel
 * @param {Room} room
 */
function layOut({ tiles, room = 0 }, { width, height, em }) {
  const count = Math.max(room, tiles.length);
  const side = Math.max(...tiles.map((tile) => tile.rows.length));
  const lines = Math.max(...tiles.map((tile) => tile.lines.length));
  const letters = Math.max(1, ...tiles.flatMap((tile) => tile.lines.map((line) => line.length)));
  const largest = (height === Infinity ? STACKED_PIXEL : LARGEST_PIXEL) * em;
  const layouts = Array.from({ length: count }, (_, at) => {
    const columns = count - at;
    const rows = Math.ceil(count / columns);
    const [wide, tall] = [width / columns, height / rows];
    const fitting = (wide - 4) / (letters * TEXT_WIDTH * 0.9);
    const type = Math.max(SMALLEST_TYPE, Math.min(0.95 * em, fitting, tall / (3 * lines)));
    const words = lines * type * LINE + 3 * PADDING;
    const spare = Math.min(wide - 2 * PADDING, tall - words);
    const pitch = Math.max(SMALLEST_PIXEL, Math.floor(Math.min(largest, spare / side)));
    const merit = fitting < SMALLEST_TYPE && columns > 1 ? -Infinity : pitch;
    return { columns, rows, wide, side, type, pitch, merit, needed: side * pitch + words };
  });
  return layouts.reduce((best, layout) => (layout.merit > best.merit ? layout : best));
}

/**
 * @param {Tiles} panel
 * @param {Room} room
 */
export function tilesHeight(panel, room) {
  if (panel.tiles.length === 0) return 0;
  const { rows, needed } = layOut(panel, room);
  return rows * needed + 2;
}

/**
 * @param {Tiles} panel
 * @param {Room} room
 */
export function drawTiles(panel, room) {
  if (panel.tiles.length === 0) return undefined;
  const { columns, rows, wide, side, type, pitch, needed } = layOut(panel, room);
  const height = Math.max(room.height, rows * needed); // With too little room, it scrolls.
  const tall = height / rows;
  const draw = (/** @type {Tile} */ tile, /** @type {number} */ at) => {
    const x = (at % columns) * wide;
    const y = Math.floor(at / columns) * tall + (tall - needed) / 2;
    const size = tile.rows.length * pitch;
    const corner = [x + (wide - size) / 2, y + PADDING + (side * pitch - size) / 2];
    const lineAt = (/** @type {number} */ line) =>
      y + side * pitch + 2 * PADDING + (line + 0.5) * type * LINE;
    return svg`<g class="tile ${tile.mark ?? ""}" data-go=${goData(tile.go) ?? nothing}
      tabindex=${tile.go ? 0 : nothing} role=${tile.go ? "button" : "img"}
      aria-label=${[...tile.lines, tile.about].join(", ")}>
      <rect x=${x + 1} y=${y + 1} width=${wide - 2} height=${needed - 2} rx="6" />
      ${pixels(tile.rows, Math.round(corner[0]) + 0.5, Math.round(corner[1]) + 0.5, pitch)}
      ${tile.lines.map((line, number) =>
        afresh(svg`<text x=${x + wide / 2} y=${lineAt(number)} font-size=${type}>${line} </text>`),
      )}
    </g>`;
  };
  return html`<svg translate="no" width=${room.width} height=${height}>
    ${panel.tiles.map(draw)}
  </svg>`;
}

/**
 * @param {string[]} rows
 * @param {number} left
 * @param {number} top
 * @param {number} pitch
 */
function pixels(rows, left, top, pitch) {
  const corners = (/** @type {string} */ kinds) =>
    rows.flatMap((row, y) =>
      [...row].flatMap((kind, x) =>
        kinds.includes(kind) ? [[left + x * pitch, top + y * pitch]] : [],
      ),
    );
  const square = (/** @type {number[]} */ [x, y]) => `M${x} ${y}h${pitch}v${pitch}h${-pitch}z`;
  const ring = (/** @type {number[]} */ [x, y]) =>
    svg`<circle cx=${x + pitch / 2} cy=${y + pitch / 2} r=${pitch * 0.27} stroke-width=${pitch / 7} />`;
  return svg`${INKS.map(
    ([kinds, classes]) =>
      svg`<path class=${classes.join(" ")} d=${corners(kinds).map(square).join("")} />`,
  )}${corners("○●?").map(ring)}`;
}
