// <live-figure> steps through a figure's slides, which the build has computed.
import { html, nothing, render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { unsafeHTML } from "lit-html/directives/unsafe-html.js";
import { say } from "../messages.js";
import { controlOf } from "../page/events.js";
import { words } from "../panels/afresh.js";
import { withMotion } from "../panels/motion.js";
import { picture } from "../panels/panel.js";
import { termed } from "../panels/rich.js";

/**
 * @import {Panel} from "../frame-types.js"
 * @import {Figure, Slide} from "./types.js"
 */

export class LiveFigure extends HTMLElement {
  /** @type {Figure | undefined} */
  #figure;
  #at = 0;
  #isOnPaper = false;

  /** @param {Figure} figure */
  set figure(figure) {
    if (figure === this.#figure) return;
    [this.#figure, this.#at] = [figure, figure.start];
    this.#draw();
  }

  /** @param {boolean} isOnPaper Paper cannot step, so it gets every step at once. */
  set onPaper(isOnPaper) {
    this.#isOnPaper = isOnPaper;
    this.#draw();
  }

  /**
   * @param {string} name
   * @returns {Element[]} the cells that spell a name in the prose
   */
  cellsOf(name) {
    const lights = this.#figure?.slides[this.#at].lights ?? [];
    return [...this.querySelectorAll(".part")].flatMap((part, at) =>
      [...part.querySelectorAll(".cell")].filter(
        (cell) =>
          cell.textContent?.trim() === name ||
          lights[at]?.[name]?.includes(cell.getAttribute("data-cell") ?? ""),
      ),
    );
  }

  /** @param {number} at */
  #go(at) {
    // It never shrinks, so that the controls stay under the reader's finger.
    for (const part of this.querySelectorAll(".parts, .told")) {
      if (part instanceof HTMLElement) part.style.minHeight = `${part.offsetHeight}px`;
    }
    const controls = this.querySelector("figcaption");
    const before = controls?.getBoundingClientRect().top ?? 0;
    this.#at = at;
    withMotion(document, () => this.#draw());
    queueMicrotask(() => scrollBy(0, (controls?.getBoundingClientRect().top ?? 0) - before));
  }

  #draw() {
    const figure = this.#figure;
    if (!figure) return;
    const { slides, slider, caption, abreast } = figure;
    const isStepped = slides.length > 1 && !slider;
    const shown = this.#isOnPaper && isStepped ? slides : [slides[this.#at]];
    render(
      html`<figure class="card">
        ${shown.map((slide) => drawSlide(slide, abreast, slides.length > 1))}
        <figcaption>
          ${slider ? this.#slider(figure) : isStepped ? this.#stepper(figure) : nothing}
          <p>${unsafeHTML(caption)} <a href=${slides[this.#at].link}>${say("Open in the player")}</a></p>
        </figcaption>
      </figure>`,
      this,
    );
  }

  /** @param {Figure} figure */
  #stepper({ slides }) {
    const [at, last] = [this.#at, slides.length - 1];
    return html`<div class="steps">
      <button aria-label=${say("Previous step")} aria-disabled=${at === 0} @click=${() => this.#go(Math.max(0, at - 1))}>◀\ufe0e</button>
      <button aria-label=${say("Next step")} aria-disabled=${at === last} class="primary"
        @click=${() => this.#go(Math.min(last, at + 1))}>${say("Next")} ▶\ufe0e</button>
      <span class="dots" role="img" aria-label=${say("{step} of {total}", { step: at + 1, total: last + 1 })}>
        ${slides.map((_, dot) => html`<i class=${dot <= at ? "done" : ""}></i>`)}
      </span>
    </div>`;
  }

  /** @param {Figure} figure */
  #slider({ slides, slider, start }) {
    const { value } = slides[this.#at];
    return html`<label class="steps">${slider}
      <input type="range" min="0" max=${slides.length - 1} value=${start} aria-valuetext=${value}
        @input=${(/** @type {Event} */ event) => this.#go(Number(controlOf(event).value))} />
      <b aria-hidden="true" translate="no">${value}</b>
    </label>`;
  }
}

/**
 * @param {Slide} slide
 * @param {boolean} abreast
 * @param {boolean} changes
 */
function drawSlide({ pictures, html: told, sentence, working = [] }, abreast, changes) {
  const said = told ? unsafeHTML(told) : termed(sentence);
  return html`<div class="slide">
    <div class="parts ${abreast ? "abreast" : ""}">${pictures.map(part)}</div>
    ${
      told || sentence
        ? html`<div class="told" role=${changes ? "status" : nothing} aria-label=${changes ? say("Narration") : nothing}>
            <p>${said}</p>
            ${working.map((line) => html`<p class="worked">${termed(line)}</p>`)}
          </div>`
        : nothing
    }
  </div>`;
}

/** @param {Panel} panel */
function part(panel) {
  // An overview is a control in the player. Here its caption speaks for it.
  return html`<div class="part" ?inert=${panel.kind === "overview"} .style=${`--weight: ${panel.weight ?? 1}`}>
    ${panel.title ? html`<p class="aside"><b>${words(panel.title)}</b> ${termed(panel.note)}</p>` : nothing}
    ${keyed(panel.kind, picture(panel))}
  </div>`;
}

customElements.define("live-figure", LiveFigure);
