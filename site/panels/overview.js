// A whole input as a shaded band, with arcs between its repeats; or two, with ribbons between them.
import { scaleLinear } from "d3-scale";
import { html, nothing, svg } from "lit-html";
import { say } from "../messages.js";
import { along } from "./along.js";
import { follow } from "./go.js";

/**
 * @import {Lane, Overview} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 * @typedef {{lane: Lane, x: (position: number) => number, top: number}} Band
 */

const BAND = 1.1; // ems
const RULER = 1.2;
const EMS_BETWEEN_TICKS = 8;
const DARKEST = 9;
const figure = new Intl.NumberFormat("en").format;

/**
 * @param {Overview} overview
 * @param {Room} room
 */
export function overviewHeight({ lanes }, { em }) {
  return lanes.length && (5.5 + lanes.length * (BAND + RULER)) * em;
}

/**
 * @param {Overview} overview
 * @param {Room} room
 */
export function drawOverview({ lanes, links, chosen }, room) {
  if (lanes.length === 0) return undefined;
  const { width, height, em } = room;
  const left = lanes.length > 1 ? 1.2 * em : 0;
  const bands = lanes.map((lane, at) => ({
    lane,
    x: scaleLinear([lane.first, lane.stop], [left, width]),
    top: at === lanes.length - 1 ? height - (BAND + RULER) * em : RULER * em,
  }));
  const curve = bands.length > 1 ? ribbon(bands, em) : arc(bands[0], width);
  const faintness = Math.max(0.16, Math.min(0.8, 3 / Math.sqrt(links.length + 1)));
  const share = height / lanes.length;
  return html`<div class="overview" .style=${`width: ${width}px; height: ${height}px`}>
    <svg translate="no" width=${width} height=${height} aria-hidden="true">
      <g class="links" .style=${`stroke-opacity: ${faintness}`}>${links.map((ends) => svg`<path d=${curve(ends)} />`)}</g>
      <path class="chosen" d=${chosen.map(curve).join("")} />
      ${bands.map((band, at) => drawBand(band, room, at === bands.length - 1))}
    </svg>
    ${lanes.map((lane, at) => handle(lane, `inset: ${at * share}px 0 auto ${left}px; height: ${share}px`))}
  </div>`;
}

/**
 * @param {Band} band
 * @param {number} width
 */
function arc({ x, top }, width) {
  return (/** @type {[number, number]} */ ends) => {
    const [from, to] = ends.map((position) => x(position + 0.5));
    // Near repeats rise steeply, or they would be too flat to see.
    const rise = (top - 3) * Math.sqrt((to - from) / width);
    return `M${from} ${top}A${(to - from) / 2} ${rise} 0 0 1 ${to} ${top}`;
  };
}

/**
 * @param {Band[]} bands
 * @param {number} em
 */
function ribbon([upper, lower], em) {
  const [start, end] = [upper.top + BAND * em, lower.top];
  return (/** @type {[number, number]} */ [one, other]) => {
    const [from, to, middle] = [upper.x(one + 0.5), lower.x(other + 0.5), (start + end) / 2];
    return `M${from} ${start}C${from} ${middle} ${to} ${middle} ${to} ${end}`;
  };
}

/**
 * @param {Band} band
 * @param {Room} room
 * @param {boolean} isLast
 */
function drawBand({ lane, x, top }, { width, em }, isLast) {
  const { first, stop, shades, marks, borders = [], cursor, label } = lane;
  const [left, thick] = [x(first), BAND * em];
  const part = (width - left) / shades.length;
  const ticks = scaleLinear([first, stop - 1], [0, 1]).ticks(
    Math.max(2, width / em / EMS_BETWEEN_TICKS),
  );
  const anchor = (/** @type {number} */ at) =>
    at < left + 2 * em ? "start" : at > width - 2 * em ? "end" : "middle";
  const ruler = isLast ? top + thick + (RULER * em) / 2 + 2 : top - (RULER * em) / 2 - 1;
  return svg`<text class="label" x="0" y=${top + thick / 2}>${label}</text>
    ${[...shades].map(
      (shade, at) =>
        svg`<rect class="shade" x=${left + at * part} y=${top} width=${part + 0.5} height=${thick}
          .style=${`--shade: ${Math.round((90 * Number(shade)) / DARKEST)}%`} />`,
    )}
    <path class="border" d=${borders.map((position) => `M${x(position)} ${top}v${thick}`).join("")} />
    ${marks.map(
      ([from, to]) =>
        svg`<rect class="mark" x=${x(from)} y=${top - 2} height=${thick + 4} rx="1.5"
          width=${Math.max(3, x(Math.min(to, stop)) - x(from))} />`,
    )}
    ${cursor === undefined ? nothing : svg`<path class="cursor" d="M${x(cursor + 0.5)} ${top - 7}v${thick + 12}" />`}
    ${ticks.filter(Number.isInteger).map(
      (position) =>
        svg`<text class="tick" x=${x(position + 0.5)} y=${ruler}
          .style=${`text-anchor: ${anchor(x(position + 0.5))}`}>${figure(position)}</text>`,
    )}`;
}

/**
 * @param {Lane} lane
 * @param {string} place
 */
function handle({ key, label, first, stop, cursor, marks }, place) {
  const track = {
    label: label
      ? say("Read {input} at a position", { input: label })
      : say("Read the text at a position"),
    first,
    stop,
    now: cursor ?? marks[0]?.[0] ?? first,
    point: (/** @type {number} */ position, /** @type {Element} */ area) =>
      follow(area, { "view.at": "", "view.at2": "", [`view.at${key}`]: String(position) }),
    drag: (/** @type {number} */ from, /** @type {number} */ to, /** @type {Element} */ area) =>
      follow(area, { [`view.zoom${key}`]: `${from}:${to}` }),
  };
  return along(track, place);
}
