// The card round a picture, and the one place that knows every kind of picture.
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import "./canvas.js";
import { words } from "./afresh.js";
import { barsHeight, drawBars } from "./bars.js";
import { drawChart } from "./chart.js";
import { dendrogramHeight, drawDendrogram } from "./dendrogram.js";
import { goData, leadsToItsMaking } from "./go.js";
import { drawGrid, gridHeight } from "./grid.js";
import { drawHeatMap, heatMapHeight } from "./heat-map.js";
import { drawNotes } from "./notes.js";
import { drawOverview, overviewHeight } from "./overview.js";
import { pager } from "./pager.js";
import { drawExcerpt, drawPassages, passagesHeight } from "./passages.js";
import { drawRaster, rasterHeight } from "./raster.js";
import { drawResults, resultsHeight, resultsTools } from "./results.js";
import { rich, termed } from "./rich.js";
import { drawRings } from "./rings.js";
import { soundData } from "./sound.js";
import { drawTable } from "./table.js";
import { drawTape, tapeHeight } from "./tape.js";
import { drawTiles, tilesHeight } from "./tiles.js";
import { drawTree, treeHeight } from "./tree.js";

/**
 * @import {Panel} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

/** @type {{[Kind in Panel["kind"]]: (panel: any, room: Room) => unknown}} */
const DRAWERS = {
  tape: drawTape,
  table: drawTable,
  notes: drawNotes,
  grid: drawGrid,
  raster: drawRaster,
  tiles: drawTiles,
  rings: drawRings,
  chart: drawChart,
  tree: drawTree,
  dendrogram: drawDendrogram,
  heatmap: drawHeatMap,
  bars: drawBars,
  overview: drawOverview,
  results: drawResults,
  passages: drawPassages,
  excerpt: drawExcerpt,
};

/**
 * The height that a drawing needs when it is stacked. Text is measured instead.
 * @type {Record<string, (panel: any, room: Room) => number>}
 */
const HEIGHTS = {
  tape: tapeHeight,
  grid: gridHeight,
  raster: rasterHeight,
  tiles: tilesHeight,
  chart: (_, { em }) => 14 * em,
  tree: treeHeight,
  dendrogram: dendrogramHeight,
  heatmap: heatMapHeight,
  bars: barsHeight,
  overview: overviewHeight,
  results: resultsHeight,
  passages: passagesHeight,
};

/**
 * What a stacked card does with room that is left over.
 * @param {Panel} panel
 */
function withSpareRoom(panel) {
  if (panel.kind !== "tape") return panel.kind === "chart" ? "stretches" : "";
  if (panel.edges?.length) return "stretches";
  return panel.headroom ? "keeps" : "";
}

/** @param {Panel} panel */
export function picture(panel) {
  const draw = (/** @type {Room} */ room) =>
    DRAWERS[panel.kind](panel, room) ?? html`<p class="empty">${words(panel.empty)}</p>`;
  const height = (/** @type {Room} */ room) => HEIGHTS[panel.kind]?.(panel, room);
  return html`<picture-canvas .picture=${guard([panel], () => ({ draw, height }))}></picture-canvas>`;
}

/**
 * @param {Panel} panel
 * @param {unknown} content
 */
export function card(panel, content = keyed(panel.kind, picture(panel))) {
  const isOverview = panel.kind === "overview"; // It has no height to spare for buttons.
  return html`<section class="card ${withSpareRoom(panel)}" aria-label=${panel.title}
    .style=${`--weight: ${panel.weight ?? 1}`}>
    <header>
      <h2>${termed(panel.title)}</h2>
      <span class="aside">${termed(panel.note)}</span>
      ${isOverview ? actions(panel) : nothing} ${pager(panel.title, panel.pager)}
    </header>
    ${panel.kind === "results" ? resultsTools(panel) : nothing} ${content}
    ${isOverview ? nothing : actions(panel)}
  </section>`;
}

/** @param {Panel} panel */
function actions(panel) {
  if (!panel.actions) return nothing;
  return html`<div class="actions">
    ${panel.actions.map(
      ({ label, go, sound }) =>
        html`<button class=${leadsToItsMaking(go) ? "primary" : nothing} data-go=${goData(go) ?? nothing}
          data-sound=${soundData(sound)}>${rich(label)}</button>`,
    )}
  </div>`;
}
