// Leaves on the left, and forks that join them at heights along an axis.
import { scaleLinear } from "d3-scale";
import { html, nothing, svg } from "lit-html";
import { say } from "../messages.js";
import { afresh } from "./afresh.js";
import { directed } from "./direction.js";
import { at, byId, letters, TEXT_WIDTH } from "./shapes.js";

/**
 * @import {Dendrogram} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const SMALLEST_TEXT = 11; // px
const TALLEST_ROW = 6; // ems
const AXIS = 2.4;

/**
 * @param {Dendrogram} tree
 * @param {Room} room
 */
export function dendrogramHeight({ leaves }, { em }) {
  return (leaves.length * (leaves.length > 6 ? 1.15 : 2) + AXIS) * em;
}

/**
 * @param {Dendrogram} tree
 * @param {Room} room
 */
export function drawDendrogram({ leaves, forks, axis }, { width, height, em }) {
  const row = Math.min(TALLEST_ROW * em, (height - AXIS * em) / leaves.length);
  const size = Math.max(SMALLEST_TEXT, Math.min(1.1 * em, row * 0.7, width / 24));
  const left = (Math.max(...leaves.map(({ label }) => letters(label))) * TEXT_WIDTH + 1) * size;
  const x = scaleLinear([axis.low, axis.high], [left, width - 1.2 * em]);
  const bottom = leaves.length * row;
  const ends = new Map(
    leaves.map(({ id, label }, place) => [id, { x: left, y: (place + 0.5) * row, label }]),
  );
  const drawn = forks.map((fork) => {
    const [one, other] = fork.parts.flatMap((id) => ends.get(id) ?? []);
    const label = say("({one} with {other})", { one: one.label, other: other.label });
    const end = { x: x(fork.height), y: (one.y + other.y) / 2, label };
    ends.set(fork.id, end);
    return { ...fork, end, path: `M${one.x} ${one.y}H${end.x}V${other.y}H${other.x}` };
  });
  const ticks = Math.max(2, (width - left) / (4.5 * em));
  const joined = new Set(forks.flatMap(({ parts }) => parts));
  const groups = [...ends].filter(([id]) => !joined.has(id)).map(([, { label }]) => label);
  return html`<svg translate="no" width=${width} height=${height} aria-hidden="true">
      <g class="axis" text-anchor="middle">
        ${x.ticks(ticks).map(
          (tick) => svg`<path d="M${x(tick)} 0V${bottom}" />
            <text x=${x(tick)} y=${bottom + 0.65 * em}>${x.tickFormat(ticks)(tick)}</text>`,
        )}
        <text x=${(left + width) / 2} y=${bottom + 1.75 * em}>${axis.label}</text>
      </g>
      ${byId(
        leaves,
        ({ id, label, mark = "" }) => svg`<g class="leaf ${mark}" font-size=${size}>
          <text class="moves" text-anchor="end" .style=${at(left - 0.4 * size, ends.get(id)?.y ?? 0)}>${directed(label)}</text></g>`,
      )}
      ${byId(drawn, ({ path, mark = "" }) => svg`<path class="moves fork ${mark}" d=${path} />`)}
      ${drawn.map(({ mark, end, height: value }) => {
        const isNearEdge = end.x > width - 3.4 * em;
        return mark === "focus"
          ? svg`<g class="arc"><text x=${end.x + (isNearEdge ? -1.7 : 1.7) * em} y=${end.y}>${value.toFixed(3)}</text></g>`
          : nothing;
      })}
    </svg>
    ${afresh(html`<p class="unseen" translate="no">${groups.join("; ")}</p>`)}`;
}
