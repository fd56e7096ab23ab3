// Measured points beside the curves that are claimed for them. Each series is named at its end.

import { scaleLinear, scaleLog } from "d3-scale";
import { html, nothing, svg } from "lit-html";
import { say } from "../messages.js";
import { afresh } from "./afresh.js";
import { follow, goData } from "./go.js";
import { paint } from "./rich.js";

/**
 * @import {Axis, Chart, Point, Series} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 * @typedef {(value: number) => number} Scale
 */

const BOLD_WIDTH = 0.58; // of a letter of a series' name, in ems
const short = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 }).format;

/**
 * @param {Chart} chart
 * @param {Room} room
 */
export function drawChart(chart, { width, height, em }) {
  const series = chart.series.filter((one) => one.points.length);
  const longest = Math.max(0, ...chart.series.map((one) => one.label.length));
  const right = width - Math.min(width * 0.36, (longest * BOLD_WIDTH + 1) * em);
  const [top, bottom] = [1.7 * em, height - 2.4 * em];
  const yTicks = ticks(chart.y, (bottom - top) / (2.2 * em));
  const left = (Math.max(1, ...yTicks.map((tick) => short(tick).length)) * 0.52 + 0.8) * em;
  const [x, y] = [scale(chart.x, left, right), scale(chart.y, bottom, top)];
  const ends = apart(
    series.map((one) => y(one.points.at(-1)?.y ?? 0)),
    1.15 * em,
    bottom,
  );
  const tickRoom = (short(chart.x.high).length * 0.52 + 1.8) * em;
  const { guide } = chart;
  return html`<svg translate="no" width=${width} height=${height}>
      <g class="axis" aria-hidden="true">
        <text y=${0.6 * em}>${chart.y.label}</text>
        <text x=${(left + right) / 2} y=${height - 0.6 * em} text-anchor="middle">${chart.x.label}</text>
        ${yTicks.map(
          (tick) => svg`<path d="M${left} ${y(tick)}H${right}" />
            <text x=${left - 0.5 * em} y=${y(tick)} text-anchor="end">${short(tick)}</text>`,
        )}
        ${ticks(chart.x, (right - left) / tickRoom).map(
          (tick) => svg`<path d="M${x(tick)} ${top}V${bottom + 4}" />
            <text x=${x(tick)} y=${bottom + 0.85 * em} text-anchor="middle">${short(tick)}</text>`,
        )}
      </g>
      ${
        guide
          ? svg`<path class="guide" d="M${x(guide[0])} ${top}V${bottom}" />
            <text class="label" x=${x(guide[0])} text-anchor="middle" y=${top - 0.6 * em}>${guide[1]}</text>`
          : nothing
      }
      ${series.map((one, at) => drawSeries(one, x, y, [right + 0.7 * em, ends[at]]))}
      ${chart.asks === undefined ? nothing : heightPicker(x(chart.asks), y, em)}
    </svg>
    ${afresh(html`<p class="unseen">${say("{y} against {x}.", { y: chart.y.label, x: chart.x.label })} ${series.map(inWords).join(" ")}</p>`)}`;
}

/**
 * A column in which the reader points at a height. The keyboard types it instead.
 * @param {number} x
 * @param {ReturnType<typeof scale>} y
 * @param {number} em
 */
function heightPicker(x, y, em) {
  const [bottom, top] = y.range();
  const heightAt = (/** @type {MouseEvent} */ { clientY, currentTarget }) => {
    const box = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    return String(Number(y.invert(top + clientY - box.top).toPrecision(3)));
  };
  const hover = (/** @type {MouseEvent} */ event) => {
    const reading = /** @type {Element} */ (event.currentTarget).nextElementSibling;
    reading?.setAttribute("y", String(y(Number(heightAt(event)))));
    reading?.replaceChildren(heightAt(event));
  };
  return svg`<g class="height-picker" aria-hidden="true">
    <rect x=${x - 1.3 * em} y=${top} width=${2.6 * em} height=${bottom - top} rx="6" @pointermove=${hover}
      @click=${(/** @type {MouseEvent} */ event) => follow(event.target, { "view.answer": heightAt(event) })} />
    <text x=${x} y=${(top + bottom) / 2} dy="-0.7em" text-anchor="middle">?</text>
  </g>`;
}

/**
 * @param {Axis} axis
 * @param {number} from
 * @param {number} to
 */
function scale({ low, high, log }, from, to) {
  return (log ? scaleLog() : scaleLinear()).domain([low, high]).range([from, to]).clamp(true);
}

/**
 * @param {Axis} axis
 * @param {number} most
 */
function ticks(axis, most) {
  const all = scale(axis, 0, 1).ticks(axis.log ? 10 : Math.max(2, Math.floor(most)));
  if (!axis.log) return axis.whole === false ? all : all.filter(Number.isInteger);
  const starting = (/** @type {string} */ digits) =>
    all.filter((tick) => digits.includes(tick.toExponential()[0]));
  return starting("125").length <= most ? starting("125") : starting("1");
}

/**
 * Move labels just enough that none lies on another.
 * @param {number[]} wanted
 * @param {number} gap
 * @param {number} lowest
 */
function apart(wanted, gap, lowest) {
  const order = [...wanted.keys()].sort((one, other) => wanted[one] - wanted[other]);
  const placed = [...wanted];
  let last = -Infinity;
  for (const [rank, at] of order.entries()) {
    const limit = lowest - (order.length - 1 - rank) * gap;
    last = placed[at] = Math.max(Math.min(wanted[at], limit), last + gap);
  }
  return placed;
}

/**
 * @param {Series} series
 * @param {Scale} x
 * @param {Scale} y
 * @param {[number, number]} end
 */
function drawSeries({ label, points, colour, law, loose }, x, y, end) {
  const dot = (/** @type {Point} */ point) =>
    svg`<circle class="moves ${point.mark ?? ""}" cx=${x(point.x)} cy=${y(point.y)}
      r=${point.mark ? 7 : points.length > 30 ? 2.5 : 4.5} data-go=${goData(point.go) ?? nothing}
      tabindex=${point.go ? 0 : nothing} role=${point.go ? "button" : nothing}
      aria-label=${point.go ? say("Open {label} at {x}", { label, x: short(point.x) }) : nothing} />`;
  const tag = (/** @type {Point} */ point) =>
    svg`<text x=${x(point.x)} y=${y(point.y)} dy="-1.1em" text-anchor="middle" aria-hidden="true">${point.label}</text>`;
  return svg`<g class="series ${paint({ colour })} ${law ? "law" : ""}">
    ${loose ? nothing : svg`<path d="M${points.map((point) => `${x(point.x)} ${y(point.y)}`).join("L")}" />`}
    ${law ? nothing : points.map(dot)}
    ${points.filter((point) => point.label).map(tag)}
    <text x=${end[0]} y=${end[1]} aria-hidden="true">${label}</text>
  </g>`;
}

/** @param {Series} series */
function inWords({ label, points }) {
  const values = points.map(({ x, y }) => say("{y} at {x}", { y: short(y), x: short(x) }));
  return say("{label}: {values}.", { label, values: values.join(", ") });
}
