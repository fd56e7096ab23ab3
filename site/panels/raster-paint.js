// The pixels of a large picture, on a canvas. A picture keeps its greys in the dark theme, so the
// colours that are laid over it are fixed too.

/**
 * @import {Layer, Raster} from "../frame-types.js"
 * @import {Placing} from "./raster-sight.js"
 * @typedef {CanvasRenderingContext2D} Pen
 */

const MARK = [240, 60, 20];
const [ACCENT, HALO] = ["#ffc21a", "#1d2026"];
const SMALLEST_CROSS = 7; // px
const SMALLEST_RING = 11;
const MOST_KEPT = 8;
/** @type {{layer: Layer, markSide: number, image: OffscreenCanvas}[]} The latest comes first. */
let kept = [];

/**
 * @param {string} base64
 * @param {number} depth
 * @returns {(pixel: number) => number}
 */
function samplesOf(base64, depth) {
  const bytes = atob(base64);
  const mask = (1 << depth) - 1;
  return (pixel) =>
    (bytes.charCodeAt((pixel * depth) >> 3) >> (8 - depth - ((pixel * depth) & 7))) & mask;
}

/**
 * A layer at its own size. Most steps leave a layer as it was, so the last few are kept.
 * @param {Layer} layer
 * @param {number} markSide in the layer's pixels; 0 leaves the marks out
 */
export function imageOf(layer, markSide) {
  const found = kept.find(
    ({ layer: other, markSide: otherSide }) =>
      otherSide === markSide &&
      other.width === layer.width &&
      other.height === layer.height &&
      other.pixels === layer.pixels &&
      String(other.palette) === String(layer.palette) &&
      (!markSide || other.marks === layer.marks),
  ) ?? { layer, markSide, image: unpacked(layer, markSide) };
  kept = [found, ...kept.filter((other) => other !== found)].slice(0, MOST_KEPT);
  return found.image;
}

/**
 * @param {Layer} layer
 * @param {number} markSide
 */
function unpacked(layer, markSide) {
  const { width, height, palette, depth, pixels } = layer;
  const [indexAt, tinted] = [samplesOf(pixels, depth), underMarks(layer, markSide)];
  const content = new ImageData(width, height);
  const { data } = content;
  for (let pixel = 0; pixel < width * height; pixel += 1) {
    const grey = palette[indexAt(pixel)];
    for (let channel = 0; channel < 3; channel += 1)
      data[4 * pixel + channel] = tinted[pixel] ? 0.8 * MARK[channel] + 0.2 * grey : grey;
    data[4 * pixel + 3] = 255;
  }
  const image = new OffscreenCanvas(width, height);
  image.getContext("2d")?.putImageData(content, 0, 0);
  return image;
}

/**
 * @param {Layer} layer
 * @param {number} side
 */
function underMarks({ width, height, marks = "" }, side) {
  const [isMarked, covered] = [samplesOf(marks, 1), new Uint8Array(width * height)];
  for (let pixel = 0; side > 0 && pixel < covered.length; pixel += 1) {
    if (!isMarked(pixel)) continue;
    const across = Math.min(side, width - (pixel % width));
    for (let down = 0; down < side; down += 1)
      covered.fill(1, pixel + down * width, pixel + down * width + across);
  }
  return covered;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Raster} raster
 * @param {Placing} placed
 * @param {{wipe: number, chosen: number | undefined, hidden: Set<string>}} shown
 */
export function paint(canvas, { before, after }, placed, { wipe, chosen, hidden }) {
  const { clientWidth: width, clientHeight: height } = canvas;
  // Each pixel gets a whole number of the canvas's dots, so that none is wider than another.
  const dots = placed.scale * devicePixelRatio;
  const density = dots < 1 ? devicePixelRatio : Math.ceil(dots - 1e-6) / placed.scale;
  [canvas.width, canvas.height] = [Math.round(width * density), Math.round(height * density)];
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.imageSmoothingEnabled = dots < 1;
  pen.imageSmoothingQuality = "high";
  const [left, top] = [placed.x, placed.y].map((at) => Math.round(at * density));
  const part = (/** @type {Layer} */ layer, /** @type {number} */ from, to = width) => {
    pen.save();
    pen.beginPath();
    pen.rect(Math.round(from * density), 0, Math.ceil((to - from) * density), canvas.height);
    pen.clip();
    pen.setTransform(placed.scale * density, 0, 0, placed.scale * density, left, top);
    const hasMarks = Boolean(layer.marks) && !hidden.has(layer.marked ?? "");
    const hasCrosses = hasMarks && placed.scale >= SMALLEST_CROSS;
    // A mark grows as the picture shrinks, or it would fade from sight.
    const markSide = Math.max(1, Math.round(1 / placed.scale));
    pen.drawImage(imageOf(layer, hasMarks && !hasCrosses ? markSide : 0), 0, 0);
    if (hasCrosses) drawCrosses(pen, layer, placed, width, height);
    pen.restore();
  };
  part(before, 0, after ? wipe : width);
  if (after) part(after, wipe);
  pen.setTransform(placed.scale * density, 0, 0, placed.scale * density, left, top);
  pen.strokeStyle = "#918b7f";
  pen.lineWidth = 1 / placed.scale;
  const edge = pen.lineWidth;
  pen.strokeRect(-edge / 2, -edge / 2, before.width + edge, before.height + edge);
  if (chosen !== undefined) drawAccent(pen, pointerTo(chosen, before.width, placed), placed.scale);
}

/**
 * Where there is room, a mark is a cross, which leaves the pixel's own grey to be seen.
 * @param {Pen} pen
 * @param {Layer} layer
 * @param {Placing} placed
 * @param {number} width
 * @param {number} height
 */
function drawCrosses(pen, layer, { x: left, y: top, scale }, width, height) {
  const isMarked = samplesOf(layer.marks ?? "", 1);
  const first = (/** @type {number} */ corner) => Math.max(0, Math.floor(-corner / scale));
  pen.beginPath();
  for (let y = first(top); y < Math.min(layer.height, (height - top) / scale); y += 1) {
    for (let x = first(left); x < Math.min(layer.width, (width - left) / scale); x += 1) {
      if (!isMarked(y * layer.width + x)) continue;
      pen.moveTo(x + 0.15, y + 0.15);
      pen.lineTo(x + 0.85, y + 0.85);
      pen.moveTo(x + 0.85, y + 0.15);
      pen.lineTo(x + 0.15, y + 0.85);
    }
  }
  pen.strokeStyle = `rgb(${MARK})`;
  pen.lineWidth = 0.18;
  pen.stroke();
}

/**
 * A square round the pixel, or a ring if the pixel is too small to be found.
 * @param {number} pixel
 * @param {number} width
 * @param {Placing} placed
 */
function pointerTo(pixel, width, { scale }) {
  const [x, y, path] = [pixel % width, Math.floor(pixel / width), new Path2D()];
  if (scale >= SMALLEST_CROSS) path.rect(x, y, 1, 1);
  else path.arc(x + 0.5, y + 0.5, Math.max(3.5, SMALLEST_RING / scale), 0, 2 * Math.PI);
  return path;
}

/**
 * @param {Pen} pen
 * @param {Path2D} path
 * @param {number} scale
 */
function drawAccent(pen, path, scale) {
  pen.lineCap = "square";
  [pen.strokeStyle, pen.lineWidth] = [HALO, 4 / scale];
  pen.stroke(path);
  [pen.strokeStyle, pen.lineWidth] = [ACCENT, 2 / scale];
  pen.stroke(path);
}
