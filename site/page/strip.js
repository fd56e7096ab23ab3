// While the reader steps through a long input: where they are in the whole.
import { html, nothing } from "lit-html";
import { say } from "../messages.js";
import { words } from "../panels/afresh.js";
import { along } from "../panels/along.js";

/** @param {import("../player/playhead.js").Playhead} player */
export function strip(player) {
  const shown = player.stepper?.frame?.strip;
  if (!shown) return nothing;
  const { key, first, stop, size } = shown;
  const point = (/** @type {number} */ position) => {
    // A close-up that was paged elsewhere must not outlive a move to another step.
    if (key === "reach") player.seek(0, { reach: String(position) });
    else player.go({ [`view.${key}`]: String(position) });
  };
  const track = { label: say("Go to a position"), first: 0, stop: size, now: first, point };
  return html`<section class="strip" aria-label=${say("Overview")}>
    <div class="whole" .style=${`--first: ${first / size}; --share: ${(stop - first) / size}`}>${along(track)}</div>
    <span class="aside">${words(say("At {position} of {size}", { position: first, size }))}</span>
  </section>`;
}
