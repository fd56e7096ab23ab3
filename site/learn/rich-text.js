// <rich-text> draws a symbol or a pattern in an article's prose, as the player would.
import { render } from "lit-html";
import { rich } from "../panels/rich.js";
import { defineElement } from "../panels/root.js";

defineElement(
  "rich-text",
  class extends HTMLElement {
    connectedCallback() {
      render(rich(JSON.parse(this.dataset.parts ?? '""')), this);
    }
  },
);
