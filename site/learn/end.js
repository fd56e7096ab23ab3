// <article-end> notes that its article is read, once the reader has come down to it.
import { noteRead } from "../player/progress.js";

class ArticleEnd extends HTMLElement {
  #sight = new IntersectionObserver((entries) => {
    const lesson = this.closest("article")?.dataset.lesson;
    if (lesson && entries.some((entry) => entry.isIntersecting)) noteRead(lesson);
  });

  connectedCallback() {
    this.#sight.observe(this);
  }

  disconnectedCallback() {
    this.#sight.disconnect();
  }
}

customElements.define("article-end", ArticleEnd);
