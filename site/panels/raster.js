// A large picture, with a zoom, a handle that wipes between two versions, and marks to switch off.
import { html, nothing, render } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { download } from "../export/download.js";
import { say } from "../messages.js";
import { words } from "./afresh.js";
import { follow } from "./go.js";
import { imageOf, paint } from "./raster-paint.js";
import { ARROWS, clamped, mostZoom, placing, pointUnder } from "./raster-sight.js";
import { defineElement, rootOf } from "./root.js";

/**
 * @import {Layer, Raster} from "../frame-types.js"
 * @import {Room} from "./canvas.js"
 * @import {Point, Sight, Size} from "./raster-sight.js"
 * @typedef {Sight & {size: string, wipe: number, hidden: Set<string>}} Viewing
 */

const [TOOLS_WIDTH, TOOLS_HEIGHT, TAGS_HEIGHT, LEAST_HEIGHT] = [8, 2.6, 2.6, 10]; // ems
const MOST_OF_THE_SCREEN = 0.52; // On a phone, the handle and the tools must show with the picture.
const LEAST_DRAG_PX = 6;
const [WIPE_STRIDE, LONG_STRIDE, PRESSES_ACROSS] = [0.05, 10, 8];

/** @type {WeakMap<Node, Map<string, Viewing>>} */
const viewingsByPlayer = new WeakMap();

/**
 * A player's pictures of one size are looked at alike, from step to step.
 * @param {Node} root
 * @param {Size} picture
 */
function viewingOf(root, { width, height }) {
  const viewings = viewingsByPlayer.get(root) ?? new Map();
  viewingsByPlayer.set(root, viewings);
  const size = `${width} ${height}`;
  const fresh = { size, zoom: 1, x: width / 2, y: height / 2, wipe: 0.5, hidden: new Set() };
  /** @type {Viewing} */
  const viewing = viewings.get(size) ?? fresh;
  viewings.set(size, viewing);
  return viewing;
}

/**
 * @param {Raster} raster
 * @param {Room} room
 */
export function rasterHeight({ before }, { width, em }) {
  const wanted = (width * before.height) / before.width + (TOOLS_HEIGHT + TAGS_HEIGHT) * em;
  return Math.max(LEAST_HEIGHT * em, Math.min(wanted, MOST_OF_THE_SCREEN * innerHeight));
}

/**
 * The tools stand beside the picture or under it, whichever leaves it larger.
 * @param {Raster} raster
 * @param {Room} room
 */
export function drawRaster(raster, { width, height, em }) {
  const fit = (/** @type {number} */ across, /** @type {number} */ down) =>
    Math.min(across / raster.before.width, down / raster.before.height);
  const isWide = fit(width - TOOLS_WIDTH * em, height) > fit(width, height - TOOLS_HEIGHT * em);
  return html`<raster-view ?data-wide=${isWide} .style=${`width: ${width}px; height: ${height}px`}
    .raster=${raster}></raster-view>`;
}

/** @param {Event} event A press leaves the focus alone, so that the arrow keys go on stepping. */
function keepFocus(event) {
  event.preventDefault();
}

/** @param {KeyboardEvent} event */
function isPlain({ altKey, ctrlKey, metaKey }) {
  return !(altKey || ctrlKey || metaKey);
}

/** @param {Layer} layer */
async function save(layer) {
  const name = layer.label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["picture"];
  download(`${name.join("-")}.png`, await imageOf(layer, 0).convertToBlob());
}

class RasterView extends HTMLElement {
  #raster = /** @type {Raster} */ ({});
  /** @type {number | undefined} It moves at once, and the frame that tells of it follows. */
  #chosen;
  #revealsChosen = false;
  /** @type {{at: Point, middle: Point, isDrag: boolean} | undefined} */
  #press;
  #stage = { width: 1, height: 1 };

  /** @param {Raster} raster */
  set raster(raster) {
    this.#revealsChosen ||= raster.chosen !== this.#chosen;
    [this.#raster, this.#chosen] = [raster, raster.chosen];
    if (this.isConnected) this.#draw();
  }

  connectedCallback() {
    this.#draw();
  }

  get #viewing() {
    return viewingOf(rootOf(this), this.#raster.before);
  }

  get #placed() {
    return placing(this.#raster.before, this.#stage, this.#viewing, devicePixelRatio);
  }

  get #middle() {
    return pointUnder(this.#placed, { x: this.#stage.width / 2, y: this.#stage.height / 2 });
  }

  get #mostZoom() {
    return mostZoom(this.#raster.before, this.#stage, devicePixelRatio);
  }

  /** The part of the stage that the picture covers. */
  get #covered() {
    const [{ x, y, scale }, { width, height }] = [this.#placed, this.#raster.before];
    const [left, top] = [Math.max(0, x), Math.max(0, y)];
    return {
      left,
      top,
      width: Math.min(this.#stage.width, x + width * scale) - left,
      height: Math.min(this.#stage.height, y + height * scale) - top,
    };
  }

  /** @param {Partial<Viewing>} changes */
  #change(changes) {
    const viewing = Object.assign(this.#viewing, changes);
    for (const view of rootOf(this).querySelectorAll("raster-view"))
      if (view instanceof RasterView && view.#viewing === viewing) view.#draw();
  }

  #draw() {
    render(this.#content(), this); // The tools take their room, and the stage has the rest.
    const canvas = /** @type {HTMLCanvasElement} */ (this.querySelector("canvas"));
    this.#stage = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 };
    if (this.#revealsChosen) this.#reveal();
    render(this.#content(), this);
    const [{ left, width }, { wipe, hidden }] = [this.#covered, this.#viewing];
    const shown = { wipe: left + wipe * width, chosen: this.#chosen, hidden };
    paint(canvas, this.#raster, this.#placed, shown);
  }

  /** @returns {Point | undefined} */
  get #chosenPoint() {
    if (this.#chosen === undefined) return undefined;
    const { width } = this.#raster.before;
    return { x: (this.#chosen % width) + 0.5, y: Math.floor(this.#chosen / width) + 0.5 };
  }

  /** @param {Point} point of the picture */
  #isInSight({ x, y }) {
    const [first, { scale }] = [pointUnder(this.#placed, { x: 0, y: 0 }), this.#placed];
    const { width, height } = this.#stage;
    return (
      x > first.x && y > first.y && x < first.x + width / scale && y < first.y + height / scale
    );
  }

  #reveal() {
    this.#revealsChosen = false;
    const point = this.#chosenPoint;
    if (!point || this.#isInSight(point)) return;
    const offTheHandle = this.#stage.width / this.#placed.scale / 8;
    Object.assign(this.#viewing, { x: point.x - offTheHandle, y: point.y });
  }

  #content() {
    const { before, after, key } = this.#raster;
    const { left, top, width, height } = this.#covered;
    const described = after
      ? say("{before} on the left and {after} on the right, {width} × {height} pixels.", {
          before: before.label,
          after: after.label,
          width: before.width,
          height: before.height,
        })
      : say("{label}, {width} × {height} pixels.", {
          label: before.label,
          width: before.width,
          height: before.height,
        });
    const keys = key
      ? say("The arrow keys choose a pixel, and with Shift they go ten times as far.")
      : say("When it is enlarged, the arrow keys move it.");
    const state = this.#viewing.zoom > 1 ? "zoomed" : "";
    return html`<div class="raster-stage focus" .style=${`--left: ${left}px; --top: ${top}px; --width: ${width}px; --height: ${height}px`}>
        <div class="raster-pixels ${state} ${key ? "choosing" : ""}" role="application" tabindex="0"
          aria-label="${described} ${keys}" @mousedown=${keepFocus} @keydown=${this.#type.bind(this)}
          @pointerdown=${this.#point.bind(this)} @pointermove=${this.#drag.bind(this)}
          @pointerup=${this.#release.bind(this)} @pointercancel=${this.#release.bind(this)}><canvas></canvas></div>
        ${after ? this.#wipe(before, after) : nothing}
      </div>
      ${this.#tools()}`;
  }

  /**
   * @param {Layer} before
   * @param {Layer} after
   */
  #wipe(before, after) {
    const { wipe } = this.#viewing;
    const set = (/** @type {number} */ share) => this.#change({ wipe: clamped(share, 0, 1) });
    const handleOf = (/** @type {Event} */ event) => /** @type {Element} */ (event.currentTarget);
    const drag = (/** @type {PointerEvent} */ event) => {
      const { left, width } = this.#covered;
      if (handleOf(event).hasPointerCapture(event.pointerId))
        set((this.#onStage(event).x - left) / width);
    };
    const type = (/** @type {KeyboardEvent} */ event) => {
      const [across, down] = ARROWS[event.key] ?? [];
      const ends = /** @type {Record<string, number>} */ ({ Home: 0, End: 1 });
      const share = down === undefined ? ends[event.key] : wipe + WIPE_STRIDE * (across || -down);
      if (share === undefined || !isPlain(event)) return;
      event.preventDefault();
      set(share);
    };
    const label = say("Wipe between {before} and {after}", {
      before: before.label,
      after: after.label,
    });
    return html`<div class="raster-tags" aria-hidden="true">
        <span>${wipe > 0 ? words(before.label) : nothing}</span><span>${wipe < 1 ? words(after.label) : nothing}</span>
      </div>
      <div class="raster-wipe" role="slider" tabindex="0" aria-label=${label} aria-valuemin="0"
        aria-valuemax="100" aria-valuenow=${Math.round(100 * wipe)} .style=${`--share: ${wipe}`}
        @pointerdown=${(/** @type {PointerEvent} */ event) => handleOf(event).setPointerCapture(event.pointerId)}
        @pointermove=${drag} @mousedown=${keepFocus} @keydown=${type}><i></i><b>‹ ›</b></div>`;
  }

  #tools() {
    const { before, after } = this.#raster;
    const { zoom, hidden } = this.#viewing;
    const marked = [before, after].flatMap((layer) => (layer?.marks ? [layer.marked ?? ""] : []));
    const toggle = (/** @type {string} */ name) => {
      if (!hidden.delete(name)) hidden.add(name);
      this.#change({});
    };
    const result = after ?? before;
    return html`<div class="raster-tools">
      <span>
        <button aria-label=${say("Zoom out")} aria-disabled=${zoom <= 1} @click=${() => this.#zoom(0.5)}>−</button>
        <button aria-label=${say("Zoom in")} aria-disabled=${zoom >= this.#mostZoom} @click=${() => this.#zoom(2)}>+</button>
      </span>
      ${[...new Set(marked)].map(
        (name) =>
          html`<label><input type="checkbox" .checked=${live(!hidden.has(name))} @change=${() => toggle(name)} />
            <b aria-hidden="true">×</b> ${words(name || say("Marks"))}</label>`,
      )}
      <button title=${say("Save “{label}” as a PNG file", { label: result.label })}
        @click=${() => save(result)}>${say("Save picture")}</button>
    </div>`;
  }

  /** @param {number} factor The chosen pixel, if it is in sight, stays where it is. */
  #zoom(factor) {
    const [chosen, middle, most] = [this.#chosenPoint, this.#middle, this.#mostZoom];
    const fixed = chosen && this.#isInSight(chosen) ? chosen : middle;
    const zoom = clamped(Math.min(this.#viewing.zoom, most) * factor, 1, most);
    const { scale } = placing(
      this.#raster.before,
      this.#stage,
      { ...middle, zoom },
      devicePixelRatio,
    );
    const share = this.#placed.scale / scale;
    const [x, y] = [fixed.x + (middle.x - fixed.x) * share, fixed.y + (middle.y - fixed.y) * share];
    this.#change({ zoom, x, y });
  }

  /** @param {PointerEvent} event */
  #onStage({ clientX, clientY }) {
    const { left = 0, top = 0 } = this.querySelector("canvas")?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {PointerEvent} event */
  #point(event) {
    if (event.button !== 0 || !event.isPrimary) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    this.#press = { at: this.#onStage(event), middle: this.#middle, isDrag: false };
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (!this.#press || !event.isPrimary) return;
    const [{ at, middle }, now, { scale }] = [this.#press, this.#onStage(event), this.#placed];
    const [across, down] = [now.x - at.x, now.y - at.y];
    this.#press.isDrag ||= Math.hypot(across, down) >= LEAST_DRAG_PX;
    if (this.#press.isDrag)
      this.#change({ x: middle.x - across / scale, y: middle.y - down / scale });
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const press = this.#press;
    this.#press = undefined;
    if (press && !press.isDrag && event.type === "pointerup")
      this.#choose(pointUnder(this.#placed, press.at));
  }

  /** @param {KeyboardEvent} event */
  #type(event) {
    const [arrow, { before, key }] = [ARROWS[event.key], this.#raster];
    if (!isPlain(event)) return;
    if (["+", "=", "-"].includes(event.key)) this.#zoom(event.key === "-" ? 0.5 : 2);
    else if (key && (arrow || event.key === "Enter")) {
      const [from, [across, down]] = [this.#chosenPoint ?? this.#middle, arrow ?? [0, 0]];
      const stride = event.shiftKey ? LONG_STRIDE : 1;
      this.#choose({
        x: clamped(from.x + stride * across, 0, before.width - 1),
        y: clamped(from.y + stride * down, 0, before.height - 1),
      });
    } else if (arrow && this.#viewing.zoom > 1) {
      const [{ x, y }, stride] = [
        this.#middle,
        this.#stage.width / this.#placed.scale / PRESSES_ACROSS,
      ];
      this.#change({ x: x + stride * arrow[0], y: y + stride * arrow[1] });
    } else return;
    event.preventDefault();
  }

  /** @param {Point} point of the picture */
  #choose({ x, y }) {
    const { before, key } = this.#raster;
    if (!key || x < 0 || y < 0 || x >= before.width || y >= before.height) return;
    this.#chosen = Math.floor(y) * before.width + Math.floor(x);
    this.#reveal();
    this.#change({});
    follow(this, { [`view.${key}`]: String(this.#chosen) });
  }
}

defineElement("raster-view", RasterView);
