// <picture-canvas> draws a picture to fit whatever room the page gives it.
import { render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { revealSideways, subjectsIn } from "./reveal.js";
import { defineElement } from "./root.js";

/**
 * On a narrow screen the pictures are `stacked`, and each is as tall as it needs to be.
 * @typedef {{width: number, height: number, em: number, stacked: boolean}} Room
 * @typedef {{draw: (room: Room) => unknown, height?: (room: Room) => number}} Picture
 */

const PAINTS_PER_RENEWAL = 500;
const SMALLEST_FIT = 0.6;
const SMALLEST_STACKED_FIT = 0.72;
/** @type {Set<PictureCanvas>} */
const due = new Set();

class PictureCanvas extends HTMLElement {
  /** @type {Picture} */
  #picture = { draw: () => "" };
  #paints = 0;
  #paintedRoom = "";
  #resizes = new ResizeObserver(() => this.#paintIfResized());

  /** @param {Picture} picture */
  set picture(picture) {
    this.#picture = picture;
    // The room is known once the whole page is rendered.
    if (due.size === 0) queueMicrotask(PictureCanvas.#paintAllDue);
    due.add(this);
  }

  /** What one stacked picture takes changes what is left for another. */
  static #paintAllDue() {
    const canvases = [...due];
    due.clear();
    for (const canvas of canvases) canvas.#paint();
    for (const canvas of canvases) canvas.#paintIfResized();
  }

  #paintIfResized() {
    if (JSON.stringify(this.#room()) !== this.#paintedRoom) this.#paint();
  }

  connectedCallback() {
    this.#resizes.observe(this);
    // Text that was measured in a stand-in font takes other room in ours.
    if (document.fonts.status === "loading") document.fonts.ready.then(() => this.#paint());
    this.onscroll = () => this.style.setProperty("--scrolled", `${this.scrollLeft}px`);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
  }

  #paint() {
    this.#paintedRoom = "";
    const asked = this.#room();
    if (asked.width <= 0) return;
    const needed = asked.stacked && this.#picture.height?.({ ...asked, height: Infinity });
    if (needed) this.#askFor(needed);
    const room = needed ? this.#room() : asked;
    if (room.height <= 0) return;
    // lit's `repeat` leaves a comment behind for each item that goes, so start afresh now and then.
    render(keyed(Math.floor(++this.#paints / PAINTS_PER_RENEWAL), this.#picture.draw(room)), this);
    const content = this.firstElementChild;
    if (content instanceof HTMLElement) {
      content.classList.remove("measured"); // Once measured, it may spread over spare room.
      shrinkToFit(content, room);
      if (room.stacked && !needed) this.#askFor(content.offsetHeight + 1);
      content.classList.toggle("measured", room.stacked);
    }
    this.#paintedRoom = JSON.stringify(room.stacked && !needed ? this.#room() : room);
    this.#followSubject();
  }

  /** @returns {Room} */
  #room() {
    const style = getComputedStyle(this);
    // These are rounded, perhaps upwards, and half a pixel too much brings a scroll bar.
    const [width, height] = [this.clientWidth - 1, this.clientHeight - 1];
    const stacked = style.getPropertyValue("--stacked").trim() === "1";
    return { width, height, em: Number.parseFloat(style.fontSize), stacked };
  }

  /** @param {number} height */
  #askFor(height) {
    const scrollBar = this.offsetHeight - this.clientHeight;
    this.parentElement?.style.setProperty("--needed", `${Math.ceil(height) + scrollBar + 1}px`);
  }

  /** On a phone a picture may be wider than its room, and then it scrolls. */
  #followSubject() {
    const scrolls = this.scrollWidth > this.clientWidth || this.scrollHeight > this.clientHeight;
    if (!scrolls) return this.removeAttribute("tabindex");
    this.tabIndex = 0;
    for (const animation of this.getAnimations({ subtree: true })) animation.finish();
    const labels = this.querySelector(".pinned")?.getBoundingClientRect().width;
    revealSideways(subjectsIn(this), this, labels);
  }
}

/**
 * Text is laid out by the browser, so it can only be measured afterwards.
 * @param {HTMLElement} content
 * @param {Room} room
 */
function shrinkToFit(content, { width, height, stacked }) {
  const overflows = () =>
    content.offsetWidth > width + 1 || (!stacked && content.offsetHeight > height);
  content.classList.remove("wraps");
  let fit = 1;
  do {
    content.style.setProperty("--fit", String(fit));
    fit *= 0.94;
  } while (fit > (stacked ? SMALLEST_STACKED_FIT : SMALLEST_FIT) && overflows());
  if (stacked && overflows()) content.classList.add("wraps");
}

defineElement("picture-canvas", PictureCanvas);
