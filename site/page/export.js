import { html, nothing } from "lit-html";
import { download } from "../export/download.js";
import { collect, parseSteps, sheet } from "../export/handout.js";
import { asPng, snapshot } from "../export/snapshot.js";
import { say, verbatim } from "../messages.js";
import { words } from "../panels/afresh.js";
import { drawDialog, openDialog } from "./dialog.js";
import { controlOf } from "./events.js";
import { printPage } from "./sandbox.js";

/**
 * @import {Place, Step} from "../player/place.js"
 * @import {Stepper} from "../player/stepper.js"
 */

const SUGGESTED_STEPS = 6;

/**
 * @param {Stepper} stepper
 * @param {Place} place
 */
export function openExport(stepper, place) {
  const { lesson, chapter } = place;
  const name = `${lesson.name}-${stepper.number}`;
  const options = { ...place.options };
  const { marks } = stepper.count;
  const spread = marks.filter((_, at) => at % Math.ceil(marks.length / SUGGESTED_STEPS) === 0);
  let steps = [0, ...spread, "end"].join(", ");
  let isBusy = false;
  let problem = "";

  const action = (/** @type {string} */ label, /** @type {() => Promise<void>} */ act) => {
    const run = async () => {
      if (isBusy) return;
      [isBusy, problem] = [true, ""];
      drawDialog();
      await act().catch((error) => {
        problem = error.message;
      });
      isBusy = false;
      drawDialog();
    };
    return html`<button aria-disabled=${isBusy} @click=${run}>${label}</button>`;
  };
  const pictures = () => snapshot(/** @type {Element} */ (document.querySelector(".pictures")));
  const preview = async (/** @type {Step[]} */ chosen, asQuestions = false) => {
    if (chosen.length === 0)
      throw new Error(say("This input gives no questions. Try a longer one."));
    const items = await collect(stepper, chosen, asQuestions);
    const title = asQuestions ? say("Worksheet") : say("Handout");
    openDialog(
      title,
      () =>
        html`<button class="primary" @click=${printPage}>${say("Print")}</button>${sheet(place, items)}`,
    );
  };
  const choice = (/** @type {import("../player/catalogue.js").Option} */ option) => {
    const set = (/** @type {Event} */ event) => {
      options[option.name] = controlOf(event).value;
    };
    return html`<label>${option.label} <select @change=${set}>
      ${option.choices?.map(
        ([value, label]) =>
          html`<option value=${value} ?selected=${value === (options[option.name] ?? option.default)}>${label}</option>`,
      )}
    </select></label>`;
  };
  const setSteps = (/** @type {Event} */ event) => {
    steps = controlOf(event).value;
  };

  openDialog(
    say("Export"),
    () => html`<h3>${say("The pictures of this step")}</h3>
    <div class="row">
      ${action("SVG", async () => download(`${name}.svg`, await pictures()))}
      ${action("PNG", async () => download(`${name}.png`, await asPng(await pictures())))}
    </div>
    <h3>${say("The result")}</h3>
    <div class="row">
      ${lesson.resultChoices.map(choice)}
      ${action("JSON", async () => download(`${lesson.name}.json`, await stepper.call("json", options)))}
      ${lesson.formats.map(({ name: format, label, extension }) =>
        action(label, async () =>
          download(`${lesson.name}.${extension}`, await stepper.call(format, options)),
        ),
      )}
      ${action(verbatim("LaTeX"), async () => download(`${name}.tex`, await stepper.call("latex", options)))}
    </div>
    <h3>${say("To print")}</h3>
    <div class="row">
      <label>${say("Steps")} <input type="text" .value=${steps} @input=${setSteps} /></label>
      ${action(say("Handout"), async () => preview(parseSteps(steps)))}
      ${chapter.asks ? action(say("Worksheet"), async () => preview(await stepper.call("questions"), true)) : nothing}
    </div>
    ${
      isBusy
        ? html`<p class="row"><progress aria-label=${say("Exporting")} value=${stepper.progress ?? nothing}></progress>
      <button @click=${() => stepper.cancel()}>${say("Cancel")}</button></p>`
        : nothing
    }
    ${problem ? html`<p role="alert">${words(problem)}</p>` : nothing}`,
  );
}
