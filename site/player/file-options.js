// Files that become the value of an option, as options.py reads them.
import { toBase64 } from "../base64.js";

const LARGEST_TABLE = 500_000; // bytes; Python refuses one that is cut off here

/** @param {Blob} file */
export async function asOption(file) {
  return `base64:${(await toBase64(file.slice(0, LARGEST_TABLE))) || btoa("\n")}`;
}

/**
 * Only the browser can decode an image. Python quantises the greys that come out.
 * @param {Blob} file
 * @param {number} longestSide
 * @returns {Promise<string>}
 */
export async function greysOf(file, longestSide) {
  const image = await createImageBitmap(file);
  const scale = Math.min(1, longestSide / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const canvas = new OffscreenCanvas(width, height).getContext("2d");
  if (!canvas) throw new TypeError("No canvas");
  canvas.fillStyle = "white";
  canvas.fillRect(0, 0, width, height);
  canvas.imageSmoothingQuality = "high";
  canvas.drawImage(image, 0, 0, width, height);
  const { data } = canvas.getImageData(0, 0, width, height);
  const grey = (/** @type {number} */ at) =>
    Math.round(0.299 * data[4 * at] + 0.587 * data[4 * at + 1] + 0.114 * data[4 * at + 2]);
  const row = (/** @type {number} */ y) =>
    Array.from({ length: width }, (_, x) =>
      grey(y * width + x)
        .toString(16)
        .padStart(2, "0"),
    );
  return Array.from({ length: height }, (_, y) => row(y).join("")).join(".");
}
