// Files that become the value of an option, as options.py reads them.
import { toBase64 } from "../base64.js";
import { greysAt } from "./picture-files.js";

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
  const greys = [...greysAt(image, width, height)].map((grey) =>
    grey.toString(16).padStart(2, "0"),
  );
  const row = (/** @type {number} */ y) => greys.slice(y * width, (y + 1) * width).join("");
  return Array.from({ length: height }, (_, y) => row(y)).join(".");
}
