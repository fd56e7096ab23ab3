// Only the browser can decode a JPEG, and it decodes a large PNG far sooner than Python would.
// What it decodes becomes a PGM, so that a reload or a saved step has the very same pixels.
import { say, verbatim } from "../messages.js";
import { quoted } from "./link.js";

const QUICK_IN_PYTHON = 2 ** 18; // pixels
const MOST_TO_DECODE = 2 ** 27;
const [PNG, JPEG] = [0x89504e47, 0xffd8ff];

/** Its message is for the reader. */
export class PictureError extends Error {}

/**
 * @param {File} file
 * @param {number} mostPixels
 * @returns {Promise<Blob | undefined>} nothing if Python is to read the file as it is
 */
export async function decoded(file, mostPixels) {
  const name = quoted(file.name);
  const head = new DataView(await new Blob([file.slice(0, 24), new Uint8Array(24)]).arrayBuffer());
  const [isPng, isJpeg] = [head.getUint32(0) === PNG, head.getUint32(0) >>> 8 === JPEG];
  if (isPng && head.getUint32(16) * head.getUint32(20) <= Math.min(mostPixels, QUICK_IN_PYTHON))
    return undefined;
  if (isPng ? !(await pngEnds(file)) : isJpeg && !(await jpegEnds(file)))
    throw new PictureError(
      say("The picture {name} is cut off. Download or copy it again.", { name }),
    );
  const unreadable = new PictureError(
    say("Cannot read the file {name} as a picture. Choose a PNG or JPEG file.", { name }),
  );
  const image = await loaded(file);
  const { width, height } = isPng
    ? { width: head.getUint32(16), height: head.getUint32(20) }
    : (image ?? { width: 0, height: 0 });
  if (width * height > MOST_TO_DECODE) {
    throw new PictureError(
      say("The picture {name} has {width} × {height} pixels, too many to open. Scale it down.", {
        name,
        width,
        height,
      }),
    );
  }
  if (!image && (isPng || isJpeg)) throw unreadable;
  if (!image) return undefined;
  try {
    // An element draws as much as a damaged file holds, where a bitmap is refused.
    const source = file.type === "image/svg+xml" ? image : await createImageBitmap(file);
    const size = within(width, height, mostPixels);
    const header = verbatim(`P5\n# decoded from ${width} ${height}\n${size.join(" ")}\n255\n`);
    return new Blob([header, greysAt(source, ...size)]);
  } catch {
    throw unreadable;
  }
}

/**
 * An element knows its size before any pixel is decoded.
 * @param {Blob} file
 * @returns {Promise<HTMLImageElement | undefined>}
 */
function loaded(file) {
  const [image, url] = [new Image(), URL.createObjectURL(file)];
  return new Promise((resolve) => {
    image.onload = () => resolve(image);
    image.onerror = () => resolve(undefined);
    image.src = url;
  }).finally(() => URL.revokeObjectURL(url));
}

/** @param {Blob} file */
async function pngEnds(file) {
  const bytes = new DataView(await file.arrayBuffer());
  for (let at = 8; at + 12 <= bytes.byteLength; at += 12 + bytes.getUint32(at))
    if (bytes.getUint32(at + 4) === 0x49454e44) return true; // IEND
  return false;
}

/**
 * Whether the end marker comes after the pixels begin. A thumbnail has its own, before that.
 * @param {Blob} file
 */
async function jpegEnds(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== 0xda)
    at += bytes[at + 1] === 0xff ? 1 : 2 + 256 * bytes[at + 2] + bytes[at + 3];
  return bytes.subarray(at).some((byte, place, rest) => byte === 0xff && rest[place + 1] === 0xd9);
}

/**
 * @param {number} width
 * @param {number} height
 * @param {number} mostPixels
 * @returns {[number, number]}
 */
function within(width, height, mostPixels) {
  const scale = Math.min(1, Math.sqrt(mostPixels / (width * height)));
  const side = (/** @type {number} */ length) =>
    Math.min(mostPixels, Math.max(1, Math.floor(length * scale)));
  return [side(width), side(height)];
}

/**
 * Row after row, on a white ground.
 * @param {CanvasImageSource} image
 * @param {number} width
 * @param {number} height
 */
export function greysAt(image, width, height) {
  const canvas = new OffscreenCanvas(width, height).getContext("2d");
  if (!canvas) throw new TypeError("No canvas");
  canvas.fillStyle = "white";
  canvas.fillRect(0, 0, width, height);
  canvas.imageSmoothingQuality = "high";
  canvas.drawImage(image, 0, 0, width, height);
  const { data } = canvas.getImageData(0, 0, width, height);
  return new Uint8Array(width * height).map((_, at) =>
    Math.round(0.299 * data[4 * at] + 0.587 * data[4 * at + 1] + 0.114 * data[4 * at + 2]),
  );
}
