// A step as a file, for an input that is too long for a link. docs/reference.md has the format.
import { fromBase64, toBase64 } from "../base64.js";
import { keep, recall } from "./kept-inputs.js";
import { formatLink } from "./link.js";
import { valuesOf } from "./place.js";

const VERSION = 1;

/** @param {import("./place.js").Place} place */
export async function savedStep(place) {
  const { file, ...values } = valuesOf(place);
  const kept = file ? await recall(file) : undefined;
  const content = kept?.content;
  const input = kept && {
    name: kept.name,
    ...(content instanceof Blob ? { base64: await toBase64(content) } : { text: content }),
  };
  const saved = { "repetend-step": VERSION, lesson: place.lesson.name, values, input };
  return new Blob([JSON.stringify(saved)], { type: "application/json" });
}

/** @param {Blob} file */
export async function isSavedStep(file) {
  return /^\s*\{\s*"repetend-step"\s*:/.test(await file.slice(0, 60).text());
}

/** @param {Blob} file */
export async function linkOfSavedStep(file) {
  const { "repetend-step": version, lesson, values, input } = JSON.parse(await file.text());
  if (version !== VERSION) throw new RangeError(`Unknown version ${version}`);
  if (!input) return formatLink(String(lesson), values);
  const content = "text" in input ? String(input.text) : fromBase64(input.base64);
  return formatLink(String(lesson), {
    file: await keep({ name: String(input.name), content }),
    ...values,
  });
}
