// A value for every two things. Rows and columns slide when their order changes.
import { html, nothing, svg } from "lit-html";
import { say } from "../messages.js";
import { directed } from "./direction.js";
import { follow, goData } from "./go.js";
import { at, byId, letters, TEXT_WIDTH } from "./shapes.js";

/**
 * @import {HeatMap} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const SMALLEST_TEXT = 11; // px
const TALLEST_ROW = 6; // ems
const STRONGEST = 58; // per cent of blue, under which the figures stay legible
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {HeatMap} map
 * @param {Room} room
 */
export function heatMapHeight({ leaves }, { em }) {
  return (leaves.length * (leaves.length > 6 ? 1.25 : 2.4) + 1.3) * em;
}

/**
 * @param {HeatMap} map
 * @param {Room} room
 */
export function drawHeatMap(map, { width, height, em }) {
  const { leaves, values, boxes = [] } = map;
  const top = 1.2 * em;
  const row = Math.min(TALLEST_ROW * em, (height - top - 3) / leaves.length);
  const size = Math.max(SMALLEST_TEXT, Math.min(em, row * 0.62, width / 38));
  const longest = Math.max(...leaves.map(({ label }) => letters(label)));
  const left = (longest * TEXT_WIDTH + 2.2) * size;
  const pitch = (width - left - 3) / leaves.length;
  const known = values.flat().filter((value) => value !== null);
  // By rank, or one pair of twins would leave all the others pale.
  const ranks = new Map(
    known.sort((a, b) => b - a).map((value, rank) => [value, rank / known.length]),
  );
  const figureSize = Math.max(SMALLEST_TEXT, Math.min(1.1 * em, pitch / 3.6, row * 0.6));
  const figure = (/** @type {number} */ value) =>
    pitch >= 3.3 * figureSize ? value.toFixed(3) : value.toFixed(2).replace(/^0/, "");
  const hasFigures = pitch >= 2 * SMALLEST_TEXT && row >= SMALLEST_TEXT;
  const every = Math.ceil((1.55 * size) / pitch);

  const square = (/** @type {number} */ y, /** @type {number} */ x) => {
    const value = values[y][x];
    const shade = value === null ? 0 : 5 + (STRONGEST - 5) * (ranks.get(value) ?? 0) ** 2;
    const look = x === y ? "same" : value === null ? "" : "known";
    const text = x === y ? "0" : value === null ? "" : figure(value);
    return svg`<g class="moves heat ${look}" .style=${`${at(left + x * pitch, top + y * row)}; --shade: ${Math.round(shade)}%`}
      data-square="${y},${x}" data-go=${goData(wayTo(map, y, x)) ?? nothing}>
      <title>${inWords(map, y, x)}</title><rect width=${pitch - 1} height=${row - 1} />
      ${hasFigures ? svg`<text x=${pitch / 2} y=${row / 2} font-size=${figureSize}>${text}</text>` : nothing}
    </g>`;
  };
  const places = leaves.map((leaf, place) => ({ ...leaf, place }));
  const squares = places.flatMap((one) =>
    places.map((other) => ({ id: `${one.id},${other.id}`, y: one.place, x: other.place })),
  );
  return html`<svg translate="no" class="heat-map" width=${width} height=${height} tabindex="0" role="application"
    aria-label=${say("A table of values. The arrow keys choose a square, and Enter opens it.")}
    @keydown=${(/** @type {KeyboardEvent} */ event) => pressed(event, map)}>
    ${byId(squares, ({ y, x }) => square(y, x))}
    ${byId(
      places,
      ({ id, label, mark = "", place }) => svg`<g class="leaf ${mark}" font-size=${size}>
        <text class="moves" text-anchor="end" .style=${at(left - 1.9 * size, top + (place + 0.5) * row)}>${directed(label)}</text>
        <text class="moves label" text-anchor="end" .style=${at(left - 0.35 * size, top + (place + 0.5) * row)}>${id}</text>
        <text class="moves label" text-anchor="middle" .style=${at(left + (place + 0.5) * pitch, top / 2)}>${place % every ? "" : id}</text>
      </g>`,
    )}
    ${byId(
      boxes,
      ({ mark = "focus", span: { track, first, last, tracks = 1 } }) =>
        svg`<rect class="moves block ${mark}" x=${left + first * pitch - 0.5} y=${top + track * row - 0.5}
          width=${(last - first + 1) * pitch} height=${tracks * row} />`,
    )}
  </svg><p class="unseen" aria-live="polite"></p>`;
}

/**
 * @param {HeatMap} map
 * @param {number} y
 * @param {number} x
 */
function wayTo({ leaves, key, go }, y, x) {
  return key && x !== y ? { ...go, [key]: `${leaves[y].id},${leaves[x].id}` } : undefined;
}

/**
 * @param {HeatMap} map
 * @param {number} y
 * @param {number} x
 */
function inWords({ leaves, values }, y, x) {
  const value = x === y ? "0" : (values[y][x]?.toFixed(3) ?? "?");
  return say("{one} and {other}: {value}", { one: leaves[y].label, other: leaves[x].label, value });
}

/**
 * The whole table is one stop for Tab, since it may have 1,600 squares.
 * @param {KeyboardEvent} event
 * @param {HeatMap} map
 */
function pressed(event, map) {
  const table = /** @type {Element} */ (event.currentTarget);
  const cursor = table.querySelector("[data-cursor]");
  const [y, x] = (cursor?.getAttribute("data-square") ?? "0,0").split(",").map(Number);
  const way = event.key === "Enter" && wayTo(map, y, x);
  if (way) follow(table, way);
  if (!Object.hasOwn(ARROWS, event.key)) return;
  event.preventDefault();
  const [down, across] = ARROWS[event.key];
  const next = table.querySelector(`[data-square="${y + down},${x + across}"]`);
  if (!next) return;
  cursor?.removeAttribute("data-cursor");
  next.toggleAttribute("data-cursor");
  table.nextElementSibling?.replaceChildren(inWords(map, y + down, x + across));
}
