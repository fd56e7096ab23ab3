// Keeps the address on the step that is drawn. Browsers refuse to change it very often.

const BURST = 30;
const ONE_MORE_EVERY_MS = 400;

let allowance = BURST;
let counted = performance.now();
let timer = 0;
let followed = "";

/** The address, which from now on the player may replace. */
export function takeAddress() {
  clearTimeout(timer);
  followed = location.hash;
  return followed;
}

/** @param {string} link */
export function replaceAddress(link) {
  clearTimeout(timer);
  // The reader may have gone elsewhere, with the event that says so still on its way.
  if (location.hash !== followed || link === followed) return;
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / ONE_MORE_EVERY_MS);
  counted = now;
  if (allowance >= 1) {
    allowance -= 1;
    record("replaceState", link);
    followed = location.hash;
  } else {
    timer = setTimeout(() => replaceAddress(link), (1 - allowance) * ONE_MORE_EVERY_MS);
  }
}

/** @param {string} link */
export function pushAddress(link) {
  if (link !== location.hash) record("pushState", link);
}

/**
 * @param {"pushState" | "replaceState"} how
 * @param {string} link
 */
function record(how, link) {
  try {
    history[how](null, "", link);
  } catch {
    // A sandbox may forbid it. The player follows the address, so a new place must still get there.
    if (how === "pushState") location.hash = link;
  }
}
