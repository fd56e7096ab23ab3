// Which part of a large picture is in sight, and how large its pixels are drawn.

/**
 * @typedef {{width: number, height: number}} Size
 * @typedef {{x: number, y: number}} Point
 * @typedef {Point & {zoom: number}} Sight  the picture's point at the middle; a zoom of 1 fits
 * @typedef {Point & {scale: number}} Placing  the picture's corner on the stage, and a pixel's side
 */

const LARGEST_PIXEL = 48;
const BORDER = 1;
const WORTH_SHRINKING = 0.85;
/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * The side of a pixel when the whole picture shows. It is a whole number of the screen's dots
 * wherever that wastes little room.
 * @param {Size} picture
 * @param {Size} stage
 * @param {number} dots to one pixel of the stage
 */
function fittingScale(picture, stage, dots) {
  const along = (/** @type {"width" | "height"} */ side) =>
    Math.max(1, stage[side] - 2 * BORDER) / picture[side];
  const scale = Math.min(LARGEST_PIXEL, along("width"), along("height"));
  const whole = Math.floor(scale * dots) / dots;
  return whole >= WORTH_SHRINKING * scale ? whole : scale;
}

/**
 * @param {Size} picture
 * @param {Size} stage
 * @param {number} dots
 */
export function mostZoom(picture, stage, dots) {
  return 2 ** Math.floor(Math.log2(LARGEST_PIXEL / fittingScale(picture, stage, dots)));
}

/**
 * A picture is centred along a side that fits, and leaves no gap along one that does not.
 * @param {Size} picture
 * @param {Size} stage
 * @param {Sight} sight
 * @param {number} dots
 * @returns {Placing}
 */
export function placing(picture, stage, { zoom, x, y }, dots) {
  const asked = fittingScale(picture, stage, dots) * Math.min(zoom, mostZoom(picture, stage, dots));
  const scale = zoom > 1 && asked * dots > 1 ? Math.round(asked * dots) / dots : asked;
  const corner = (/** @type {"width" | "height"} */ side, /** @type {number} */ middle) => {
    const spare = stage[side] - picture[side] * scale;
    const at = spare > 0 ? spare / 2 : clamped(stage[side] / 2 - middle * scale, spare, 0);
    return Math.round(at * dots) / dots;
  };
  return { scale, x: corner("width", x), y: corner("height", y) };
}

/**
 * The point of the picture that lies at a point of the stage.
 * @param {Placing} placed
 * @param {Point} point
 * @returns {Point}
 */
export function pointUnder(placed, { x, y }) {
  return { x: (x - placed.x) / placed.scale, y: (y - placed.y) / placed.scale };
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamped(value, low, high) {
  return Math.max(low, Math.min(high, value));
}
