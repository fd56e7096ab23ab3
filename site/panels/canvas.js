// <picture-canvas> draws a picture to fit whatever room the page gives it.
import { render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { revealSideways } from "./reveal.js";

/** @typedef {{width: number, height: number, em: number}} Room */

const PAINTS_PER_RENEWAL = 500;
const SMALLEST_FIT = 0.6;

class PictureCanvas extends HTMLElement {
  /** @type {(room: Room) => unknown} */
  #draw = () => "";
  #paints = 0;
  #resizes = new ResizeObserver(() => this.#paint());

  /** @param {(room: Room) => unknown} draw */
  set draw(draw) {
    this.#draw = draw;
    queueMicrotask(() => this.#paint()); // The room is known once the whole page is rendered.
  }

  connectedCallback() {
    this.#resizes.observe(this);
    this.onscroll = () => this.style.setProperty("--scrolled", `${this.scrollLeft}px`);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
  }

  #paint() {
    // These are rounded, perhaps upwards, and half a pixel too much brings a scroll bar.
    const [width, height] = [this.clientWidth - 1, this.clientHeight - 1];
    if (width <= 0 || height <= 0) return;
    const em = Number.parseFloat(getComputedStyle(this).fontSize);
    // lit's `repeat` leaves a comment behind for each item that goes, so start afresh now and then.
    render(
      keyed(Math.floor(++this.#paints / PAINTS_PER_RENEWAL), this.#draw({ width, height, em })),
      this,
    );
    const content = this.firstElementChild;
    if (content instanceof HTMLElement) shrinkToFit(content, width, height);
    this.#followFocus(width, height);
  }

  /**
   * On a phone a picture may be wider than its room, and then it scrolls.
   * @param {number} width
   * @param {number} height
   */
  #followFocus(width, height) {
    const scrolls = this.scrollWidth > width + 1 || this.scrollHeight > height + 1;
    if (scrolls) this.tabIndex = 0;
    else this.removeAttribute("tabindex");
    const focus = scrolls && this.querySelector(".focus, .solid");
    if (!focus) return;
    for (const animation of this.getAnimations({ subtree: true })) animation.finish();
    revealSideways(focus, this, this.querySelector(".pinned")?.getBoundingClientRect().width);
  }
}

/**
 * Text is laid out by the browser, so it can only be measured afterwards.
 * @param {HTMLElement} content
 * @param {number} width
 * @param {number} height
 */
function shrinkToFit(content, width, height) {
  let fit = 1;
  do {
    content.style.setProperty("--fit", String(fit));
    fit *= 0.94;
  } while (
    fit > SMALLEST_FIT &&
    (content.offsetWidth > width + 1 || content.offsetHeight > height)
  );
}

customElements.define("picture-canvas", PictureCanvas);
