// One modal dialog at a time. Its content is a function, so that it follows the player.

import { html, nothing, render } from "lit-html";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";

/** @type {{title: string, content: () => unknown} | undefined} */
let current;
const dialog = document.createElement("dialog");
dialog.setAttribute("aria-labelledby", "dialog-title");
dialog.onclose = () => {
  if (!dialog.open) current = undefined;
  drawDialog();
};

/**
 * @param {string} title
 * @param {() => unknown} content
 */
export function openDialog(title, content) {
  current = { title, content };
  if (!dialog.isConnected) document.body.append(dialog);
  drawDialog();
  if (!dialog.open) dialog.showModal();
}

export function closeDialog() {
  dialog.close();
}

export function drawDialog() {
  const view = () =>
    html`<header><h2 id="dialog-title">${words(current?.title)}</h2><button @click=${closeDialog}>${say("Close")}</button></header>
      ${current?.content()}`;
  render(current ? view() : nothing, dialog);
  document.body.classList.toggle("prints-sheet", dialog.querySelector(".sheet") !== null);
}
