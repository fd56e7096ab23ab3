// The pictures as one SVG that needs nothing else. The libraries for this wrap HTML in a
// foreignObject, which editors and slide programs do not draw, so HTML is traced here instead.
import { readAsset } from "../assets.js";
import { toBase64 } from "../base64.js";

const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-opacity",
  "stroke-linecap",
];
const TYPE = [
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "paint-order",
  "text-decoration-line",
];
const LEFT_OUT = ".unseen, .pager, [data-drag], .raster-tools button, .raster-wipe b";
const palette = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** @param {Element} source */
export async function snapshot(source) {
  for (const animation of document.getAnimations()) animation.finish();
  const { x, y, width, height } = source.getBoundingClientRect();
  const root = make("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  root.append(make("style", {}, await fontFaces()));
  root.append(
    make("rect", {
      x,
      y,
      width,
      height,
      fill: rgb(getComputedStyle(document.body).backgroundColor),
    }),
  );
  trace(source, root);
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}

/** @param {Blob} drawing */
export async function asPng(drawing) {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml;base64,${await toBase64(drawing)}`,
  });
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 */
function make(name, attributes, text) {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  if (text) element.textContent = text;
  return element;
}

/** @param {string} colour in any notation */
function rgb(colour) {
  if (!palette || !/^color\(/.test(colour)) return colour === "rgba(0, 0, 0, 0)" ? "none" : colour;
  palette.clearRect(0, 0, 1, 1);
  palette.fillStyle = colour;
  palette.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = palette.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(2)})`;
}

/** @param {Element} element The key to a layer of marks is its switch too. */
function isSwitchedOff(element) {
  return element.matches(".raster-tools label") && !element.querySelector(":checked");
}

/**
 * @param {Element} element
 * @param {Element} into
 */
function trace(element, into) {
  if (element.matches(LEFT_OUT) || isSwitchedOff(element)) return;
  const { x, y, width, height } = element.getBoundingClientRect();
  if (element instanceof SVGSVGElement) {
    const group = into.appendChild(make("g", { transform: `translate(${x} ${y})` }));
    for (const child of element.children) copyShape(child, group);
    return;
  }
  if (element instanceof HTMLCanvasElement) {
    const href = element.toDataURL();
    into.append(make("image", { x, y, width, height, href, preserveAspectRatio: "none" }));
    return;
  }
  const style = getComputedStyle(element);
  const line = Number.parseFloat(style.borderTopWidth);
  const [fill, stroke] = [rgb(style.backgroundColor), line ? rgb(style.borderTopColor) : "none"];
  if (fill !== "none" || stroke !== "none") {
    const radius = style.borderTopLeftRadius;
    const rx = Math.min(height / 2, radius.endsWith("%") ? height : Number.parseFloat(radius));
    const box = {
      x: x + line / 2,
      y: y + line / 2,
      width: width - line,
      height: height - line,
      rx,
    };
    const dashes = style.borderTopStyle === "dashed" ? "4 3" : "none";
    into.append(
      make("rect", { ...box, fill, stroke, "stroke-width": line, "stroke-dasharray": dashes }),
    );
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) trace(child, into);
    else if (child instanceof Text) traceWords(child, style, into);
  }
}

/**
 * @param {Text} node
 * @param {CSSStyleDeclaration} style
 * @param {Element} into
 */
function traceWords(node, style, into) {
  const range = new Range();
  for (const word of node.data.matchAll(/\S+/g)) {
    range.setStart(node, word.index);
    range.setEnd(node, word.index + word[0].length);
    const { x, y, width, height } = range.getBoundingClientRect();
    const text = make(
      "text",
      { x, y: y + height / 2, textLength: width, fill: rgb(style.color) },
      word[0],
    );
    into.append(typeset(text, style));
  }
}

/**
 * @param {Element} text
 * @param {CSSStyleDeclaration} style
 */
function typeset(text, style) {
  for (const name of TYPE)
    text.setAttribute(name.replace("-line", ""), style.getPropertyValue(name));
  text.setAttribute("dominant-baseline", "central");
  return text;
}

/**
 * @param {Element} shape
 * @param {Element} into
 */
function copyShape(shape, into) {
  if (shape.matches(LEFT_OUT)) return;
  const style = getComputedStyle(shape);
  const geometry = [...shape.attributes].filter(({ name }) =>
    /^(x|y|width|height|rx|r|cx|cy|d)$/.test(name),
  );
  const copy = make(
    shape.localName,
    Object.fromEntries(geometry.map(({ name, value }) => [name, value])),
  );
  if (style.transform !== "none") copy.setAttribute("transform", style.transform);
  for (const name of shape.localName === "g" ? [] : PAINT)
    copy.setAttribute(name, rgb(style.getPropertyValue(name)));
  if (shape.localName === "text") typeset(copy, style).textContent = shape.textContent;
  else for (const child of shape.children) copyShape(child, copy);
  into.append(copy);
}

/** @type {Map<string, string>} Each font that has been read, in base64. */
const fonts = new Map();

async function fontFaces() {
  const rules = [...document.styleSheets].flatMap(readableRules);
  const faces = await Promise.all(
    rules.filter((rule) => rule instanceof CSSFontFaceRule).map(embed),
  );
  return `${faces.join("\n")} text { font-variant-ligatures: none }`;
}

/** @param {CSSStyleSheet} sheet which may be from another origin: an extension's, or any in a sandbox */
function readableRules(sheet) {
  try {
    return [...sheet.cssRules];
  } catch {
    return [];
  }
}

/** @param {CSSRule} face */
async function embed({ cssText }) {
  const [, address = ""] = /url\("?([^")]+)"?\)/.exec(cssText) ?? [];
  if (address.startsWith("data:")) return cssText;
  try {
    if (!fonts.has(address))
      fonts.set(address, await toBase64(new Blob([await readAsset(address)])));
    return cssText.replace(address, `data:font/woff2;base64,${fonts.get(address)}`);
  } catch {
    return ""; // The page does without a blocked font, and so does its picture.
  }
}
