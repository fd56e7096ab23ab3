import { stratify } from "d3-hierarchy";
import { html, nothing, svg } from "lit-html";
import { afresh } from "./afresh.js";
import { paint } from "./rich.js";
import { at, byId, drawCell, letters, MONO_WIDTH, TEXT_WIDTH } from "./shapes.js";

/**
 * @import {Branch, Tree} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const LARGEST_CELL = 2.1; // ems
const SMALLEST_CELL = 1.15;
const GAP = 0.9; // between two levels, in cell heights

/**
 * @param {Tree} tree
 * @param {Room} room
 */
export function treeHeight({ branches }, { em }) {
  const parents = new Set(branches.map((branch) => branch.parent));
  const leaves = branches.filter((branch) => !parents.has(branch.id)).length;
  return leaves && leaves * (leaves > 5 ? 1.5 : 2.1) * em + 4;
}

/**
 * @param {Tree} tree
 * @param {Room} room
 */
export function drawTree({ branches }, { width, height, em }) {
  if (branches.length === 0) return undefined;
  /** @type {import("d3-hierarchy").HierarchyNode<Branch>} */
  const root = /** @type {import("d3-hierarchy").StratifyOperator<Branch>} */ (stratify())
    .id((branch) => branch.id)
    .parentId((branch) => branch.parent)(branches);
  const leaves = root.leaves();
  const row = Math.min((height - 4) / leaves.length, LARGEST_CELL * em * 1.25);
  // Across, everything is first measured in cell heights.
  const widthOf = (/** @type {Branch} */ { cell }) => letters(cell.text) * MONO_WIDTH * 0.66 + 0.45;
  /** @type {number[]} */
  const lefts = [0];
  root.each(({ depth, data, children }) => {
    if (children)
      lefts[depth + 1] = Math.max(lefts[depth + 1] ?? 0, lefts[depth] + widthOf(data) + GAP);
  });
  const reach = leaves.map(
    ({ depth, data }) =>
      lefts[depth] + widthOf(data) + 0.3 + (data.remark ?? "").length * TEXT_WIDTH * 0.62,
  );
  const across = Math.max(...reach);
  // On a phone the tree scrolls sideways rather than shrink out of reading.
  const size = Math.min(row * 0.86, Math.max((width - 6) / across, SMALLEST_CELL * em));
  const spots = new Map();
  root.eachAfter((node) => {
    const ys = node.children?.map((child) => spots.get(child).y) ?? [
      2 + (leaves.indexOf(node) + 0.5) * row,
    ];
    const wide = widthOf(node.data) * size;
    const x = 3 + lefts[node.depth] * size + wide / 2;
    spots.set(node, { x, y: (ys[0] + ys.at(-1)) / 2, width: wide, height: size });
  });
  const nodes = root
    .descendants()
    .map((node) => ({ id: node.data.id, node, spot: spots.get(node) }));
  return html`<svg translate="no" width=${Math.max(width, Math.floor(across * size + 5))} height=${height} aria-hidden="true">
      ${byId(nodes, ({ node, spot }) => {
        const from = node.parent && spots.get(node.parent);
        const [x0, x1] = [from ? from.x + from.width / 2 : 0, spot.x - spot.width / 2];
        const middle = x1 - (GAP * size) / 2;
        const remark = svg`<text class="moves label" font-size=${size * 0.62}
          .style=${at(spot.x + spot.width / 2 + 0.3 * size, spot.y)}>${node.data.remark}</text>`;
        const edge = () => svg`<path class="moves edge ${paint({ colour: node.data.cell.colour })}"
          d="M${x0} ${from.y}H${x1 - GAP * size}C${middle} ${from.y} ${middle} ${spot.y} ${x1} ${spot.y}" />`;
        return svg`${from ? edge() : nothing}${drawCell(node.data.cell, spot)}${node.children ? nothing : remark}`;
      })}
    </svg>
    ${afresh(html`<p class="unseen">${leaves.map(inWords)}</p>`)}`;
}

/** @param {import("d3-hierarchy").HierarchyNode<Branch>} leaf */
function inWords(leaf) {
  const path = leaf.ancestors().map((node) => node.data.cell.text);
  return html`<span translate="no">${path.reverse().join(", ")}</span>: ${leaf.data.remark}. `;
}
