// <live-question> takes an answer, and says why it is right or wrong.
import { html, nothing, render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { unsafeHTML } from "lit-html/directives/unsafe-html.js";
import { say } from "../messages.js";
import { noteAnswer } from "../player/progress.js";

/** @import {Question} from "./types.js" */

/** @param {string} answer */
function tidied(answer) {
  return answer.replace(/[\s,]/g, "").replaceAll("−", "-").replaceAll("∘", ".").toLowerCase();
}

class LiveQuestion extends HTMLElement {
  /** @type {Question | undefined} */
  #question;
  #wasTried = false;

  /** @param {Question} question */
  set question(question) {
    if (question === this.#question) return;
    this.#question = question;
    this.#wasTried = false;
    this.#draw(question);
  }

  /** @param {boolean} isRight Only a first try counts. */
  #note(isRight) {
    const lesson = this.closest("article")?.dataset.lesson;
    if (lesson && !this.#wasTried) noteAnswer(lesson, "learn", isRight);
    this.#wasTried = true;
  }

  /**
   * @param {Question} question
   * @param {{verdict?: string, look?: string, why?: string, chosen?: number}} [outcome]
   */
  #draw(question, { verdict, look, why, chosen } = {}) {
    const { ask, choices, answers } = question;
    const right = { verdict: say("Right."), look: "good", why: question.why };
    const choose = (/** @type {number} */ at) => {
      const own = `<p>${choices[at].why}</p>`;
      const wrong = { verdict: say("Not this one."), look: "bad", why: own };
      const outcome = choices[at].right ? { ...right, why: own + question.why } : wrong;
      this.#note(choices[at].right);
      this.#draw(question, { ...outcome, chosen: at });
    };
    const check = () => {
      const typed = tidied(this.querySelector("input")?.value ?? "");
      const wrong = { verdict: say("Not yet. Try again, or show the answer."), look: "bad" };
      const isRight = answers.map(tidied).includes(typed);
      if (typed) this.#note(isRight);
      this.#draw(question, isRight ? right : wrong);
    };
    const uncover = () => {
      this.#wasTried = true;
      this.#draw(question, { why: question.why });
    };
    const typing = html`<input type="text" aria-label=${say("Your answer")} autocomplete="off"
        autocapitalize="off" spellcheck="false" size="12"
        @keydown=${(/** @type {KeyboardEvent} */ { key }) => key === "Enter" && check()} />
      <button class="primary" @click=${check}>${say("Check")}</button>`;
    const key = choices.find((choice) => choice.right);
    render(
      html`<div class="card asking" role="group" aria-label=${say("Question")}>
        <p>${unsafeHTML(ask)}</p>
        <div class="answers">
          ${choices.map(
            ({ label }, at) =>
              html`<button aria-pressed=${at === chosen} @click=${() => choose(at)}><span>${unsafeHTML(label)}</span></button>`,
          )}
          ${answers.length ? typing : nothing}
          ${key ? nothing : html`<button @click=${uncover}>${say("Show the answer")}</button>`}
        </div>
        <div class="feedback" aria-live="polite">
          ${verdict ? keyed(verdict, html`<b class=${look ?? ""}>${verdict}</b>`) : nothing} ${unsafeHTML(why)}
        </div>
        <div class="on-paper-only"><b>${say("Answer")}</b> ${key ? unsafeHTML(`<p>${key.label}. ${key.why}</p>`) : nothing} ${unsafeHTML(question.why)}</div>
      </div>`,
      this,
    );
  }
}

customElements.define("live-question", LiveQuestion);
