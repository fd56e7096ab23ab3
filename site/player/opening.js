// Typed text and files, on their way into the link.
import { say, sayN } from "../messages.js";
import { asOption, greysOf } from "./file-options.js";
import { keep } from "./kept-inputs.js";
import { formatLink, quoted } from "./link.js";
import { decoded, PictureError } from "./picture-files.js";
import { isSavedStep, linkOfSavedStep } from "./saved-step.js";

/**
 * @import {Option} from "./catalogue.js"
 * @import {Player} from "./player.js"
 */

const LONGEST_TEXT_IN_A_LINK = 20000;
const PACKED = "\0repetend-files\n"; // as pysrc/repetend/inputs/several.py reads it

/** @param {Player} player */
export async function applyDraft(player) {
  const text = player.draft;
  const own = ownText(player);
  // One line cannot be several texts, so it is meant for the chapter's own.
  if (own && player.place && text.trim() && !text.trim().includes("\n")) {
    player.draft = "text" in player.place.input ? player.place.input.text : "";
    player.go({ [own.name]: text.trim() });
  } else if (text.length <= LONGEST_TEXT_IN_A_LINK) newInput(player, { text });
  else newInput(player, { file: await keep({ name: say("Pasted text"), content: text }) });
}

/**
 * @param {Player} player
 * @param {File} file
 * @param {Option} [option] that the file is for, if it is not the input
 */
export async function openFile(player, file, option) {
  const { lessons, mostBytes } = player.catalogue;
  const isImage = file.type.startsWith("image/");
  const first = lessons.find((lesson) => !isImage || lesson.mostPixels) ?? lessons[0];
  if (!player.place) await player.open(formatLink(first.name, {}));
  const mostPixels = pixelsAllowed(player);
  const name = quoted(file.name);
  let ifItFails = say("Cannot read the file {name}. Choose it again.", { name });
  try {
    if (option?.control === "image") {
      ifItFails = say("Cannot read the file {name} as a picture. Choose a PNG or JPEG file.", {
        name,
      });
      player.go({ [option.name]: await greysOf(file, option.high ?? 1), step: "0" });
    } else if (option) player.go({ [option.name]: await asOption(file) });
    else if (await isSavedStep(file)) {
      ifItFails = say(
        "Cannot read the file {name} as a saved step: it is damaged, or from a newer Repetend. Ask for it again.",
        { name },
      );
      player.open(await linkOfSavedStep(file));
    } else {
      const picture = mostPixels ? await decoded(file, mostPixels) : undefined;
      // A copy, because a File goes stale when it changes on disk.
      const content = picture ?? new Blob([await file.slice(0, mostBytes).arrayBuffer()]);
      newInput(player, { file: await keep({ name: file.name, content }) });
    }
  } catch (error) {
    player.place?.problems.push(error instanceof PictureError ? error.message : ifItFails);
    player.changed();
  }
}

/**
 * Several files become one input, if the lesson takes several texts.
 * @param {Player} player
 * @param {File[]} files
 */
export async function openFiles(player, files) {
  const most = player.place?.lesson.mostTexts;
  if (!most || files.length === 1) return openFile(player, files[0]);
  // One too many is enough for Python to refuse them.
  const taken = files.slice(0, most + 1);
  const parts = taken.map((file) => file.slice(0, player.catalogue.mostBytes));
  const listing = JSON.stringify(taken.map(({ name }, at) => [name, parts[at].size]));
  try {
    const content = new Blob([await new Blob([PACKED, listing, "\n", ...parts]).arrayBuffer()]);
    const name = sayN("A set of {n} file", "A set of {n} files", files.length);
    newInput(player, { file: await keep({ name, content }) });
  } catch {
    player.place?.problems.push(say("Cannot read one of these files. Choose them again."));
    player.changed();
  }
}

/**
 * A lone file goes to the chapter's own text, if it has one.
 * @param {Player} player
 * @param {File[]} files
 */
export async function openDropped(player, files) {
  const own = ownText(player);
  const isForOwn = own && files.length === 1 && !(await isSavedStep(files[0]).catch(() => false));
  return isForOwn ? openFile(player, files[0], own) : openFiles(player, files);
}

/** @param {Player} player */
function ownText({ place }) {
  return place?.chapter.options.find(({ control }) => control === "text-or-file");
}

/** @param {Player} player */
function pixelsAllowed({ place }) {
  return !place || ["1", "true"].includes(place.options.bytes) ? 0 : place.lesson.mostPixels;
}

/**
 * Choices that were about the old input do not carry over.
 * @param {Player} player
 * @param {import("../frame-types.js").Go} input
 */
function newInput(player, input) {
  const options = player.place?.lesson.chapters.flatMap((chapter) => chapter.options) ?? [];
  const stale = [...player.catalogue.reading, ...options].filter((option) => option.per_input);
  player.go({ ...Object.fromEntries(stale.map(({ name }) => [name, ""])), ...input });
}
