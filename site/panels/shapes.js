// What the SVG pictures share.
import { nothing, svg } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { say } from "../messages.js";
import { directedCell } from "./direction.js";
import { goData, leadsToItsMaking } from "./go.js";
import { cellClass } from "./rich.js";

/**
 * @import {Cell, Go} from "../frame-types.js"
 * @typedef {{x: number, y: number, width: number, height: number}} Spot  round its centre
 */

export const MONO_WIDTH = 0.6; // of a letter, in ems
export const TEXT_WIDTH = 0.54;
const inOrder = new Intl.Collator("en", { numeric: true }).compare; // also the order of Tab
const segmenter = Intl.Segmenter && new Intl.Segmenter(); // Firefox has it from version 125.
const ROUGHLY_A_CHARACTER = /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;

/**
 * The width of a text in monospaced letters. Emoji and ideographs take two.
 * @param {string} text
 */
export function letters(text) {
  if (!/[\u1100-\uffff]/.test(text)) return text.length;
  const isWide = /\p{Emoji_Presentation}|\ufe0f|[\u1100-\u11ff\u2e80-\ud7ff]/u;
  const characters = segmenter
    ? Array.from(segmenter.segment(text), ({ segment }) => segment)
    : [...(text.match(ROUGHLY_A_CHARACTER) ?? [])];
  return characters.reduce((sum, character) => sum + (isWide.test(character) ? 2 : 1), 0);
}

/**
 * Draw items in the order of their ids: an element that is moved in the DOM loses its transition.
 * @template {{id: string}} Item
 * @param {Item[]} items
 * @param {(item: Item) => unknown} draw
 */
export function byId(items, draw) {
  const sorted = [...items].sort((one, other) => inOrder(one.id, other.id));
  return repeat(sorted, (item) => item.id, draw);
}

/**
 * @param {number} x
 * @param {number} y
 */
export function at(x, y) {
  return `transform: translate(${x.toFixed(1)}px, ${y.toFixed(1)}px)`;
}

/**
 * @param {Cell} cell
 * @param {Spot} spot
 * @param {{id?: string, go?: Go, end?: number}} [placed]
 */
export function drawCell(cell, { x, y, width, height }, { id, go, end } = {}) {
  const size = Math.min(
    height * (height < 30 ? 0.68 : 0.58),
    (width - Math.max(3, width * 0.12)) / (letters(cell.text) * MONO_WIDTH),
  );
  const round = cell.shape === "rule" ? height / 2 : Math.min(width, height) * 0.16;
  const reach = Math.max(4, width / 2 - height * 0.22);
  const inside = {
    gap: () => svg`<path class="slot" d=${square(Math.min(height * 0.19, width * 0.26))} />`,
    dash: () => svg`<path d=${spring(reach, height * 0.17)} />`,
  }[String(cell.shape)];
  const hint = leadsToItsMaking(go)
    ? say("Watch {name} being made", { name: cell.text })
    : undefined;
  const isButton = Boolean(go) || end !== undefined;
  // Many cells read alike, so one that is an answer or a move also says which.
  const value = end ?? go?.["view.answer"] ?? go?.["view.move"];
  const name = value === undefined || value === cell.text ? cell.text : `${cell.text}, ${value}`;
  const title = hint || end !== undefined ? svg`<title>${hint ?? end}</title>` : nothing;
  const sign =
    inside?.() ?? withGaps(cell, size) ?? svg`<text font-size=${size}>${directedCell(cell)}</text>`;
  // Cells are many, and each space between these tags would be one more node in every cell.
  return svg`<g class="moves ${cellClass(cell)}" .style=${at(x, y)} data-key=${cell.key ?? nothing} data-cell=${id ?? nothing}
    data-go=${goData(go) ?? nothing} data-end=${end ?? nothing} tabindex=${isButton ? 0 : nothing}
    role=${isButton ? "button" : nothing} aria-label=${isButton ? (hint ?? name) : nothing} aria-hidden=${!isButton}
    >${title}<rect x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx=${round} />${sign}</g>`;
}

/**
 * A pattern's don't cares and dashes look as they do alone. Each sign takes one letter's room.
 * @param {Cell} cell
 * @param {number} size of its type
 */
function withGaps({ shape, text }, size) {
  if (shape !== "pattern" || !/[∘⋯]/.test(text) || /[^!-~∘⋯…␣]/.test(text)) return undefined;
  const signs = [...text];
  const middles = signs.map((_, place) => (place - (signs.length - 1) / 2) * size * MONO_WIDTH);
  const drawn = signs.map((sign, place) => {
    if (!"∘⋯".includes(sign)) return nothing;
    const path = sign === "∘" ? square(size * 0.22) : spring(size * 0.3, size * 0.2);
    return svg`<path class=${sign === "∘" ? "slot" : "small"} d=${path} transform="translate(${middles[place]})" />`;
  });
  const spelled = signs.map(
    (sign, place) =>
      svg`<tspan x=${middles[place]} fill=${"∘⋯".includes(sign) ? "none" : nothing}>${sign}</tspan>`,
  );
  return svg`<text font-size=${size}>${spelled}</text>${drawn}`;
}

/** @param {number} half of its side */
function square(half) {
  return `M${-half} ${-half}H${half}V${half}H${-half}z`;
}

/**
 * @param {number} reach from its middle to an end
 * @param {number} rise from its middle to a peak
 */
function spring(reach, rise) {
  const peaks = [-0.6, -0.2, 0.2, 0.6].map((x, at) => `L${x * reach} ${at % 2 ? rise : -rise}`);
  return `M${-reach} 0H${-0.8 * reach}${peaks.join("")}L${0.8 * reach} 0H${reach}`;
}

/**
 * A curve from the bottom of the upper spot to the top of the lower one.
 * @param {Spot} one
 * @param {Spot} other
 */
export function link(one, other) {
  const [from, to] = one.y < other.y ? [one, other] : [other, one];
  const [top, bottom] = [from.y + from.height / 2, to.y - to.height / 2];
  const middle = (top + bottom) / 2;
  return `M${from.x} ${top}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${bottom}`;
}
