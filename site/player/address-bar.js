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
    history.replaceState(null, "", link);
    followed = location.hash;
  } else {
    timer = setTimeout(() => replaceAddress(link), (1 - allowance) * ONE_MORE_EVERY_MS);
  }
}

/** @param {string} link */
export function pushAddress(link) {
  if (link !== location.hash) history.pushState(null, "", link);
}
