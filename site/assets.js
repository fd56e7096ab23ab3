/**
 * The address of a file of this build. The bundles lie at the top of the build's folder.
 * @param {string} path
 */
export function assetUrl(path) {
  return new URL(path, import.meta.url).href;
}

/** @param {string} path */
export async function fetchAsset(path) {
  const response = await fetch(assetUrl(path));
  if (!response.ok) throw new Error(`${path} is missing (HTTP ${response.status})`);
  return response;
}
