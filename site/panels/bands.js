// A stacked tape that is too wide goes on in bands, one under another, as music does on a page.
import { TapeLayout } from "./tape-layout.js";

/**
 * @import {Tape} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 */

const MOST_TRACKS = 10; // over all bands: more would push the other pictures off the screen

/**
 * A tape whose lines join distant columns stays whole, and scrolls.
 * @param {Tape} whole
 * @param {Room} room
 * @returns {Tape[]}
 */
export function inBands(whole, room) {
  const tape = withoutSpareTracks(whole);
  const isJoined = tape.headroom || tape.arcs?.length || tape.edges?.length;
  if (isJoined || tape.tracks.some((track) => track.rule)) return [tape];
  const [first, stop] = tape.columns;
  // A named track that is still blank counts, so that the bands stay as they are when it fills.
  const tracks = Math.max(tape.tracks.length, whole.tracks.filter(({ label }) => label).length);
  for (let count = 1; count * tracks <= MOST_TRACKS; count++) {
    const length = Math.ceil((stop - first) / count);
    const bands = Array.from({ length: count }, (_, at) => first + at * length)
      .map((start) => band(tape, start, Math.min(start + length, stop)))
      .filter((one) => one.tracks.some(({ cells }) => cells.length));
    if (bands.every((one) => new TapeLayout(one, room).width <= room.width)) return bands;
  }
  return [tape];
}

/** @param {Tape} tape */
function withoutSpareTracks(tape) {
  const spans = [
    ...(tape.boxes ?? []).map((box) => box.span),
    ...(tape.arcs ?? []).flatMap((arc) => [arc.start, arc.end]),
  ];
  const used = Math.max(
    ...tape.tracks.map(({ cells }, row) => (cells.length ? row + 1 : 0)),
    ...spans.map(({ track, tracks = 1 }) => track + tracks),
  );
  return { ...tape, tracks: tape.tracks.slice(0, used) };
}

/**
 * @param {Tape} tape
 * @param {number} start
 * @param {number} stop
 * @returns {Tape}
 */
function band(tape, start, stop) {
  const tracks = tape.tracks.map((track) => ({
    ...track,
    cells: track.cells.flatMap((placed) => {
      const column = Math.max(placed.column, start);
      const span = Math.min(placed.column + (placed.span ?? 1), stop) - column;
      return span > 0 ? { ...placed, column, span } : [];
    }),
  }));
  // A box needs no cutting, because the layout ends it at the band's edge.
  const boxes = tape.boxes?.filter(({ span }) => span.first < stop && span.last >= start);
  const { ruler } = tape;
  return {
    ...tape,
    tracks,
    boxes,
    columns: [start, stop],
    ruler: ruler && [Math.max(ruler[0], start), Math.min(ruler[1], stop)],
  };
}
