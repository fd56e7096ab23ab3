// A host may give a file any type, and may answer for a missing or blocked one with a page of its
// own and status 200. So a file is known by how it begins and ends.

const ENDS = 64;
const ZIP = /^PK.*PK\cE\cF.{18}$/s;
const NO_MARKUP = /^(?!\s*(ï»¿)?\s*<)./s;
/** @type {Record<string, RegExp>} */
const SIGNATURES = {
  txt: /^(Repetend\s+=|repetend-\S+\.whl)/,
  wasm: /^\0asm/,
  whl: ZIP,
  woff2: /^wOF2/,
  zip: ZIP,
};

/**
 * @param {string} path
 * @param {ArrayBuffer} content
 */
export function looksLike(path, content) {
  if (path.endsWith(".json")) return listsLessonsOrPackages(content);
  const bytes = new Uint8Array(content);
  const ends = String.fromCharCode(...bytes.subarray(0, ENDS), ...bytes.subarray(-ENDS));
  return (SIGNATURES[path.slice(path.lastIndexOf(".") + 1)] ?? NO_MARKUP).test(ends);
}

/** @param {ArrayBuffer} content */
function listsLessonsOrPackages(content) {
  try {
    const { lessons, packages } = JSON.parse(new TextDecoder().decode(content));
    return Boolean(lessons ?? packages);
  } catch {
    return false;
  }
}
