// Where a tape's columns and tracks go, in pixels.
import { plain } from "./rich.js";
import { letters, MONO_WIDTH, TEXT_WIDTH } from "./shapes.js";

/**
 * @import {Placed, Span, Tape} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 * @import {Spot} from "./shapes.js"
 */

const LARGEST_CELL = 3; // ems
const LARGEST_NEEDED_CELL = 2.1; // when a stacked tape is asked what height it needs
const NARROWEST_COLUMN = 1.15;
const SQUEEZED_COLUMN = 0.9; // if that saves scrolling, as when the labels are long
const NARROWEST_FOR_WORDS = 1.6;
const SMALLEST_TARGET = 24.5; // px: WCAG asks for 24, and places are rounded
const STRETCHED = ["dash", "pattern", "text"];

export class TapeLayout {
  /**
   * @param {Tape} tape
   * @param {Room} room
   */
  constructor(tape, { width, height, em, stacked }) {
    const { tracks, columns } = tape;
    const isTree = Boolean(tape.edges?.length) || (tape.headroom && tape.edges !== undefined);
    const hasArcs = tape.headroom || tape.arcs?.some((arc) => !arc.straight);
    const units = columnUnits(tape);
    const total = units.reduce((sum, unit) => sum + unit, 0);
    const longestLabel = Math.max(...tracks.map((track) => letters(plain(track.label))));
    this.isTree = isTree;
    this.rulerIsBelow = hasArcs || isTree;
    const ruler = tape.ruler ? 1.25 * em : 0;
    const arcRoom = stacked
      ? (isTree || !tape.arcs?.length ? 1.5 : 3) * em
      : height * (isTree ? 0.1 : 0.3);
    const top = 4 + (hasArcs ? Math.max(1.5 * em, arcRoom) : this.rulerIsBelow ? 0 : ruler);
    const margins = top + 4 + (this.rulerIsBelow ? ruler : 0);
    const tall = height - margins;
    const rules = tracks.filter((track) => track.rule).length * 0.3;
    const row = tall / (tracks.length + rules);

    this.labelSize = Math.min(em * (width < 30 * em ? 0.8 : 1), row * 0.8);
    this.left = longestLabel ? longestLabel * this.labelSize * TEXT_WIDTH + 0.9 * em : 4;
    const isSmall = width < 30 * em && total > units.length; // Words are set smaller than letters.
    const hasTargets = tracks.some(({ cells }) =>
      cells.some(({ go, end }) => go || end !== undefined),
    );
    const narrowest = Math.max(
      isSmall ? NARROWEST_FOR_WORDS : NARROWEST_COLUMN,
      stacked && hasTargets ? SMALLEST_TARGET / em : 0,
    );
    const fitting = (width - this.left - 6) / total;
    const squeezes = !stacked && !isSmall && fitting >= SQUEEZED_COLUMN * em;
    const widest = squeezes ? fitting : Math.max(narrowest * em, fitting);
    this.size = Math.min(
      (height === Infinity ? LARGEST_NEEDED_CELL : LARGEST_CELL) * em,
      widest * (isTree ? 0.9 : 1.25),
      row * (isTree ? 0.76 : 0.88),
    );
    const neededRow = isTree ? Math.max(this.size * 1.5, 2.4 * em) : this.size * 1.2;
    this.neededHeight = margins + neededRow * (tracks.length + rules);
    this.pitch = Math.min(widest, isTree ? 4.5 * em : Math.max(this.size * 1.14, 1.7 * em));
    this.first = columns[0];
    this.edges = [this.left];
    for (const unit of units)
      this.edges.push(this.edges[this.edges.length - 1] + unit * this.pitch);
    this.width = Math.max(width, Math.floor(this.edges[units.length] + 5));

    const spread = (tall - this.size) / Math.max(1, tracks.length - 1 + rules);
    const stride = isTree ? spread : Math.min(spread, this.size * 1.35);
    const spare = tall - this.size - stride * (tracks.length - 1 + rules);
    let y = top + Math.min(spare / 2, 2 * em) + this.size / 2 - stride;
    this.ys = tracks.map((track) => (y += stride * (track.rule ? 1.3 : 1)));
    this.stride = stride;
    const rulerGap = this.size / 2 + 0.85 * em;
    this.rulerY = this.rulerIsBelow ? y + rulerGap : this.ys[0] - rulerGap + 2;
  }

  /**
   * The left edge of a column.
   * @param {number} column
   */
  x(column) {
    return this.edges[Math.max(0, Math.min(column - this.first, this.edges.length - 1))];
  }

  /**
   * @param {Placed} placed
   * @param {number} track
   * @returns {Spot}
   */
  spotOf({ cell, column, span = 1 }, track) {
    const [left, right] = [this.x(column), this.x(column + span)];
    const room = right - left - 0.12 * this.pitch;
    const natural = Math.max(this.size, (letters(cell.text) * MONO_WIDTH * 0.62 + 0.4) * this.size);
    const width = STRETCHED.includes(cell.shape ?? "") ? room : Math.min(room, natural);
    return { x: (left + right) / 2, y: this.ys[track], width, height: this.size };
  }

  /**
   * @param {Span} span
   * @returns {Spot}
   */
  spotOver({ track, first, last, tracks = 1 }) {
    const [left, right] = [this.x(first), this.x(last + 1)];
    const [top, bottom] = [this.ys[track], this.ys[track + tracks - 1]];
    const margin = Math.min(
      this.size * 0.3,
      Math.max(3, this.stride - this.size - 3),
      this.isTree ? 12 : 6,
    );
    const inset = Math.max(0, this.pitch - this.size - margin);
    const height = bottom - top + this.size + margin;
    return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left - inset, height };
  }
}

/**
 * A column of words is wider than a column of letters.
 * @param {Tape} tape
 */
function columnUnits({ tracks, columns: [first, stop] }) {
  const units = Array.from({ length: stop - first }, () => 1);
  for (const { cell, column, span = 1 } of tracks.flatMap((track) => track.cells)) {
    const needed = span === 1 && cell.shape !== "rule" ? 0.3 + 0.33 * letters(cell.text) : 1;
    if (needed > units[column - first]) units[column - first] = needed;
  }
  return units;
}
