// Wrapped text comes in lines that suit a laptop. Where they do not fit, they are broken again.
import { TapeLayout } from "./tape-layout.js";

/**
 * @import {Box, Tape} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const COMFORTABLE_COLUMN = 1.6; // ems
const number = new Intl.NumberFormat("en").format;

/**
 * @param {Tape} tape
 * @param {Room} room
 */
export function rewrapped(tape, room) {
  const fits = (/** @type {Tape} */ lines) => new TapeLayout(lines, room).width <= room.width;
  if (tape.wrapped_from === undefined || (!room.stacked && fits(tape))) return tape;
  const most = Math.min(tape.columns[1], Math.floor(room.width / (COMFORTABLE_COLUMN * room.em)));
  for (let length = most; length > 1; length--) {
    const lines = inLinesOf(length, tape);
    if (fits(lines)) return lines;
  }
  return inLinesOf(1, tape);
}

/**
 * @param {number} length
 * @param {Tape} tape
 * @returns {Tape}
 */
function inLinesOf(length, tape) {
  const cells = tape.tracks.flatMap((track) => track.cells);
  const starts = Array.from({ length: Math.ceil(cells.length / length) }, (_, row) => row * length);
  const tracks = starts.map((start) => ({
    label: number((tape.wrapped_from ?? 0) + start),
    cells: cells.slice(start, start + length).map((placed, column) => ({ ...placed, column })),
  }));
  const boxes = stretches(tape).flatMap(({ box, from, to }) =>
    starts.flatMap((start, track) => {
      const [first, last] = [Math.max(from - start, 0), Math.min(to - start, length - 1)];
      return first > last ? [] : { ...box, id: `${box.id}/${track}`, span: { track, first, last } };
    }),
  );
  return { ...tape, tracks, boxes, columns: [0, length] };
}

/**
 * The pieces of a box that runs over several lines share their id up to a slash.
 * @param {Tape} tape
 */
function stretches({ boxes = [], columns: [, length] }) {
  /** @type {Map<string, {box: Box, from: number, to: number}>} */
  const joined = new Map();
  for (const box of boxes) {
    const { track, first, last } = box.span;
    const [id] = box.id.split("/");
    const from = Math.min(joined.get(id)?.from ?? Infinity, track * length + first);
    joined.set(id, { box: { ...box, id }, from, to: track * length + last });
  }
  return [...joined.values()];
}
