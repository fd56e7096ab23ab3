import { assetUrl, isSingleFile } from "../assets.js";

const CHECK_EVERY_MS = 500;
let hasStarted = false;

export function isReadyOffline() {
  return document.documentElement.dataset.offline === "ready";
}

/**
 * Cache the whole site, where the browser allows it. The page works without.
 * @param {() => void} onReady
 */
export async function prepareOffline(onReady) {
  if (hasStarted) return;
  hasStarted = true;
  try {
    if (!isSingleFile) await untilCached();
  } catch {
    return;
  }
  document.documentElement.dataset.offline = "ready";
  onReady();
}

async function untilCached() {
  const { serviceWorker } = navigator;
  // With no network, registering fails even though an earlier visit did it.
  const registration =
    (await serviceWorker.getRegistration()) ?? (await serviceWorker.register("sw.js"));
  registration.update().catch(() => {});
  const version = assetUrl(".").split("/").at(-2);
  const cacheName = `repetend ${registration.scope} ${version}`;
  const isWhole = async () => Boolean(await caches.match(registration.scope, { cacheName }));
  while (
    !(
      serviceWorker.controller &&
      !registration.installing &&
      !registration.waiting &&
      (await isWhole())
    )
  ) {
    await new Promise((resume) => setTimeout(resume, CHECK_EVERY_MS));
  }
}
