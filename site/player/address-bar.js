// Keeps the address on the step that is drawn. Browsers refuse to change it very often.

const BURST = 30;
const ONE_MORE_EVERY_MS = 400;

let allowance = BURST;
let counted = performance.now();
let timer = 0;

/** @param {string} link */
export function replaceAddress(link) {
  holdAddress();
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / ONE_MORE_EVERY_MS);
  counted = now;
  if (link === location.hash) return;
  if (allowance >= 1) {
    allowance -= 1;
    history.replaceState(null, "", link);
  } else {
    const before = location.hash;
    const retry = () => location.hash === before && replaceAddress(link);
    timer = setTimeout(retry, (1 - allowance) * ONE_MORE_EVERY_MS);
  }
}

/** @param {string} link */
export function pushAddress(link) {
  holdAddress();
  if (link !== location.hash) history.pushState(null, "", link);
}

export function holdAddress() {
  clearTimeout(timer);
}
