// Tracks of cells, with boxes behind them and arcs and edges between them.

import { html, nothing, svg } from "lit-html";
import { say } from "../messages.js";
import { afresh } from "./afresh.js";
import { inBands } from "./bands.js";
import { directed } from "./direction.js";
import { goData } from "./go.js";
import { rewrapped } from "./rewrap.js";
import { paint, plain } from "./rich.js";
import { at, byId, drawCell, link, MONO_WIDTH, TEXT_WIDTH } from "./shapes.js";
import { TapeLayout } from "./tape-layout.js";

/**
 * @import {Arc, Box, Cell, Edge, Tape, Track} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 * @import {Spot} from "./shapes.js"
 */

/**
 * @param {Tape} tape
 * @param {Room} room
 */
export function drawTape(tape, room) {
  if (isBlank(tape)) return undefined;
  const bands = bandsOf(tape, room);
  const height = Math.floor(room.height / bands.length);
  return html`${bands.map((band) => drawBand(band, { ...room, height }))}
    ${afresh(html`<p class="unseen">${inWords(tape)}</p>`)}`;
}

/**
 * @param {Tape} tape
 * @param {Room} room
 */
export function tapeHeight(tape, room) {
  if (isBlank(tape)) return 0;
  const heights = bandsOf(tape, room).map((band) => new TapeLayout(band, room).neededHeight);
  return heights.length * Math.max(...heights);
}

/** @param {Tape} tape */
function isBlank({ tracks }) {
  return tracks.every((track) => track.cells.length === 0);
}

/**
 * @param {Tape} tape
 * @param {Room} room
 */
function bandsOf(tape, room) {
  if (tape.wrapped_from !== undefined) return [rewrapped(tape, room)];
  return room.stacked ? inBands(tape, room) : [tape];
}

/**
 * @param {Tape} tape
 * @param {Room} room
 */
function drawBand(tape, room) {
  const layout = new TapeLayout(tape, room);
  const cells = tape.tracks.flatMap((track, row) =>
    track.cells.map((placed) => ({ ...placed, spot: layout.spotOf(placed, row) })),
  );
  const cellWithId = new Map(cells.map((placed) => [placed.id, placed]));
  const edges = (tape.edges ?? []).map((edge) => ({ ...edge, id: `${edge.parent}>${edge.child}` }));
  const arcs = (tape.arcs ?? []).map((arc) => ({
    mark: "focus",
    ...arc,
    ...(arc.straight ? arrowCourse : arcCourse)(arc, layout, room.em),
  }));
  return html`<svg translate="no" class=${tape.drag ? "draggable" : nothing} data-selects=${tape.selects ?? nothing}
    width=${layout.width} height=${room.height}>
    <g>${byId(tape.boxes ?? [], (box) => drawBox(box, layout))}</g>
    <g>${byId(edges, (edge) => drawEdge(edge, cellWithId.get(edge.parent), cellWithId.get(edge.child)))}</g>
    <g>${tape.tracks.map((track, row) => (track.rule ? drawSumLine(track, row, layout) : nothing))}</g>
    <g>${byId(cells, (placed) => drawCell(placed.cell, placed.spot, placed))}</g>
    <g>${byId(arcs, ({ mark, path }) => svg`<path class="moves arc ${mark}" d=${path} />`)}</g>
    <g>${byId(arcs, (arc) => drawArcLabel(arc, room.em))}</g>
    <g aria-hidden="true">${tape.ruler ? drawRuler(tape.ruler, layout, room.em) : nothing}</g>
    ${drawLabels(tape, layout, room)}
    ${tape.drag ? dragTargets(tape, layout, room.height) : nothing}
  </svg>`;
}

/**
 * @param {Tape} tape
 * @param {TapeLayout} layout
 * @param {number} height
 */
function dragTargets({ drag, columns: [first, stop] }, layout, height) {
  const columns = Array.from({ length: stop - first }, (_, offset) => first + offset);
  return svg`<g data-drag=${drag}>${columns.map(
    (column) => svg`<rect data-column=${column} x=${layout.x(column)} height=${height}
      width=${layout.x(column + 1) - layout.x(column)} />`,
  )}</g>`;
}

/** @param {Tape} tape */
function inWords({ tracks }) {
  const words = (/** @type {Cell} */ { shape, text }) =>
    shape === "rule" ? say("rule {name}", { name: text }) : text;
  return tracks.map(
    ({ label, cells }, row) =>
      html`${row ? ". " : ""}${plain(label) || say("Next row")}: <span translate="no">${cells.map(({ cell }) => words(cell)).join(" ")}</span>`,
  );
}

/**
 * @param {Track} track
 * @param {number} row
 * @param {TapeLayout} layout
 */
function drawSumLine({ cells }, row, layout) {
  if (cells.length === 0) return nothing;
  const columns = cells.flatMap(({ column, span = 1 }) => [column, column + span]);
  const [left, right] = [Math.min(...columns), Math.max(...columns)].map((end) => layout.x(end));
  return svg`<path class="sum-line" d="M${left} ${layout.ys[row] - layout.stride * 0.65}H${right}" />`;
}

/**
 * They stay in view when a tape scrolls sideways, and the cells pass under them.
 * @param {Tape} tape
 * @param {TapeLayout} layout
 * @param {Room} room
 */
function drawLabels({ tracks }, layout, { width, height, em }) {
  const covers = layout.width > width && layout.left > em;
  return svg`<g class="pinned" aria-hidden="true">
    ${covers ? svg`<rect width=${layout.left - 0.4 * em} height=${height} />` : nothing}
    ${tracks.map(
      ({ label }, row) =>
        svg`<text class="label" y=${layout.ys[row]} font-size=${layout.labelSize}>${directed(plain(label))}</text>`,
    )}
  </g>`;
}

/**
 * @param {Box} box
 * @param {TapeLayout} layout
 */
function drawBox(box, layout) {
  const { x, y, width, height } = layout.spotOver(box.span);
  const { go, label } = box;
  return svg`<rect class="moves box ${paint({ mark: "focus", ...box })}" x=${x - width / 2}
    y=${y - height / 2} width=${width} height=${height} rx=${layout.size * 0.24}
    data-go=${goData(go) ?? nothing}>${label ? svg`<title>${label}</title>` : nothing}</rect>`;
}

/**
 * @param {Edge} edge
 * @param {{cell: Cell, spot: Spot} | undefined} parent
 * @param {{spot: Spot} | undefined} child
 */
function drawEdge({ dashed }, parent, child) {
  if (!parent || !child) return nothing;
  return svg`<path class="moves edge ${paint({ colour: parent.cell.colour })} ${dashed ? "dashed" : ""}"
    data-key=${parent.cell.key ?? nothing}
    d=${link(parent.spot, child.spot)} />`;
}

/**
 * @param {Arc} arc
 * @param {TapeLayout} layout
 * @param {number} em
 */
function arcCourse({ start, end, label }, layout, em) {
  const [from, to] = [layout.spotOver(start), layout.spotOver(end)];
  const x = (from.x + to.x) / 2;
  if (from.y !== to.y) return { path: link(from, to), x, y: (from.y + to.y) / 2 };
  const y = from.y - from.height / 2;
  const headroom = y - (label ? 0.7 * em : 3);
  const reach = Math.abs(to.x - from.x) / (layout.width - layout.left);
  const rise = Math.min(headroom, 4 * em) * (0.35 + 0.65 * Math.sqrt(reach));
  const bend = y - (rise * 4) / 3;
  const inward = (to.x - from.x) * 0.12;
  const path = `M${from.x} ${y}C${from.x + inward} ${bend} ${to.x - inward} ${bend} ${to.x} ${y}`;
  return { path, x, y: y - rise };
}

/**
 * @param {Arc} arc
 * @param {TapeLayout} layout
 * @param {number} em
 */
function arrowCourse({ start, end, label }, layout, em) {
  const [from, to] = [layout.x(start.first) + 3, layout.x(end.last + 1) - 4];
  const y = layout.ys[start.track] + (label ? 0.35 * em : 0);
  return { path: `M${from} ${y}H${to}m-7 -5l7 5l-7 5`, x: (from + to) / 2, y: y - 0.8 * em };
}

/**
 * An arc's label sits on its own curve, over all the others, so that it is plain whose it is.
 * @param {{label?: string, mark: string, straight?: boolean, x: number, y: number}} arc
 * @param {number} em
 */
function drawArcLabel({ label, mark, straight, x, y }, em) {
  if (!label) return nothing;
  const width = (label.length * TEXT_WIDTH + 0.5) * em;
  return svg`<g class="moves arc ${mark}" .style=${at(x, y)}>
    ${straight ? nothing : svg`<rect x=${-width / 2} y=${-0.55 * em} width=${width} height=${1.1 * em} rx=${0.55 * em} />`}
    <text>${directed(label)}</text>
  </g>`;
}

/**
 * @param {[number, number]} columns
 * @param {TapeLayout} layout
 * @param {number} em
 */
function drawRuler([first, stop], layout, em) {
  const needed = (String(stop - 1).length + 1.2) * MONO_WIDTH * 0.8 * em;
  const every = [1, 2, 5].find((step) => step * layout.pitch >= needed) ?? 10;
  const ticks = Array.from({ length: stop - first }, (_, offset) => first + offset)
    .filter((column) => column % every === 0)
    .map((column) => ({ id: String(column), x: (layout.x(column) + layout.x(column + 1)) / 2 }))
    .filter(({ x }) => x + needed * 0.4 < layout.width && x > needed * 0.4);
  return byId(
    ticks,
    ({ id, x }) => svg`<text class="moves tick" .style=${at(x, layout.rulerY)}>${id}</text>`,
  );
}
