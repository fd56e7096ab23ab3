// Room to type several named texts. pysrc/repetend/inputs/several.py reads them.
import { html } from "lit-html";
import { say } from "../messages.js";
import { applyDraft } from "../player/opening.js";
import { closeDialog, openDialog } from "./dialog.js";
import { controlOf, focusPictures } from "./events.js";

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/catalogue.js").Lesson} lesson
 */
export function typeTextsButton(player, { mostTexts }) {
  const type = (/** @type {Event} */ event) => {
    player.draft = controlOf(event).value;
    player.changed();
  };
  const apply = () => {
    closeDialog();
    applyDraft(player);
    focusPictures();
  };
  const content = () => html`
    <p>${say("Give from 2 to {most} texts. Put each on a line, after its name and a colon, as in “cat: the cat sat”.", { most: mostTexts })}</p>
    <p>${say("For texts of many lines, such as essays or programs, put a line like “== name ==” above each. You can also paste FASTA.")}</p>
    <textarea class="several-texts" aria-label=${say("Texts")} translate="no" rows="12" spellcheck="false"
      autocapitalize="off" .value=${player.draft} @input=${type}></textarea>
    <div class="row"><button class="primary" @click=${apply}>${say("Use these texts")}</button></div>`;
  return html`<button @click=${() => openDialog(say("Your texts"), content)}>${say("Type texts")}</button>`;
}
