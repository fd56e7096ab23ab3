// What the input is: an example's note, a real input's credit, or how a file was read.
import { html, nothing } from "lit-html";
import { afresh, words } from "../panels/afresh.js";
import { termed } from "../panels/rich.js";
import { nameIn } from "../player/kept-inputs.js";
import { entryOf } from "../player/place.js";
import { optionControl } from "./options.js";

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("../player/place.js").Place} place
 */
export function about(player, place) {
  const { example, stepper, catalogue } = player;
  const entry = entryOf(catalogue, place.input);
  if (example && !entry)
    return html`<p class="card about"><span>${termed(example.watch)}</span></p>`;
  const name =
    "file" in place.input
      ? afresh(html`<b translate="no">${nameIn(place.input.file)}</b>`)
      : nothing;
  // A file that was refused may only need another encoding or record.
  const retry = stepper?.refusal && stepper.isOfFile && !entry ? ["encoding", "record"] : [];
  const known = [...catalogue.reading, ...place.chapter.options];
  // Ready-made frames do not say that their input has records, but their options do.
  const records = known.filter((option) => (option.beside ?? option.name) === "record");
  const picked = records.some(({ name }) => place.options[name]) ? ["record"] : [];
  const offered = [...(stepper?.about.choices ?? []), ...retry, ...picked];
  const choices = known.filter((option) => offered.includes(option.beside ?? option.name));
  if (!entry && !stepper?.about.note && choices.length === 0) return nothing;
  const told = entry
    ? html`<p>${words(entry.about)} ${place.chapter.explores || !place.chapter.takesPictures ? termed(example?.watch) : nothing}
        ${!example && (offered.includes("record") || player.hasPicture) ? html`${words(stepper?.about.note)}<br />` : nothing}
        <small class="aside">${words(entry.credit)}</small></p>`
    : html`${name}${words(stepper?.about.note)}`;
  return html`<div class="card about">
    ${told}
    ${choices.length ? html`<div class="options">${choices.map((option) => optionControl(player, place, option))}</div>` : nothing}
  </div>`;
}
