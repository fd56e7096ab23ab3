// On the home page: what this browser has done in each lesson, and the way to forget it.
import { html, nothing } from "lit-html";
import { say, sayN } from "../messages.js";
import { afresh, words } from "../panels/afresh.js";
import { deedsIn, forget, remembersAnything } from "../player/progress.js";

/** @type {(() => void) | undefined} It undoes a forgetting, until the tab is closed or reloaded. */
let bringBack;

/** @param {import("../player/catalogue.js").Lesson} lesson */
export function deeds({ name, challenge }) {
  const { read, answers, levels, exercise } = deedsIn(name);
  const [right, asked] = [0, 1].map((part) =>
    Object.values(answers).reduce((sum, tally) => sum + tally[part], 0),
  );
  const total = challenge?.examples.length ?? 0;
  const solved = levels.filter((level) => level >= 1 && level <= total).length;
  const told = [
    read && say("Article read"),
    asked && sayN("{right} of {n} answer right", "{right} of {n} answers right", asked, { right }),
    solved &&
      sayN("{solved} of {n} challenge solved", "{solved} of {n} challenges solved", total, {
        solved,
      }),
    exercise && say("Exercise solved"),
  ].filter(Boolean);
  if (told.length === 0) return nothing;
  return afresh(html`<ul class="deeds" aria-label=${say("Your progress")}>
    ${told.map((deed) => html`<li>${deed}</li>`)}
  </ul>`);
}

/** @param {import("../player/player.js").Player} player */
export function forgetting(player) {
  const remembers = remembersAnything();
  if (!remembers && !bringBack) return nothing;
  const toggle = () => {
    if (remembers) bringBack = forget();
    else bringBack?.();
    player.changed();
  };
  const [state, action] = remembers
    ? [say("Your progress is kept only in this browser."), say("Forget my progress")]
    : [say("Your progress is forgotten."), say("Bring it back")];
  return html`<p class="forgetting"><span aria-live="polite">${words(state)}</span>
    <button class="link" @click=${toggle}>${words(action)}</button></p>`;
}
