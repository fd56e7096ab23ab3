import assert from "node:assert/strict";
import { test } from "node:test";
import { parseLink } from "../../site/player/link.js";
import { changedPlace, keepsRun, linkTo, placeAt } from "../../site/player/place.js";
import { frozen } from "./frozen.js";

const chapter = (name) => ({
  name,
  linkedExample: 0,
  examples: [{ text: "example", options: { k: "3" } }],
});
const lesson = (name, ...options) => ({
  name,
  options: ["words", ...options],
  chapters: [chapter("first"), chapter("second")],
  tasks: [{}],
});
const CATALOGUE = frozen({
  reading: [{ name: "words", default: "0" }],
  lessons: [lesson("one", "k"), lesson("two", "k", "lossy")],
});

const opened = (link) => frozen(placeAt(CATALOGUE, parseLink(link)));
const changed = (link, changes) => changedPlace(CATALOGUE, opened(link), frozen(changes));

const HERE = "#/one?chapter=second&text=ab&k=2&words=1&step=5&view.page=2&embed=1";
// biome-ignore format: a case reads best as a row
const CASES = [
  ["a step leaves the view behind", HERE, { step: "6" },
    "#/one?chapter=second&text=ab&k=2&words=1&step=6&embed=1"],
  ["a view adds to the view", HERE, { "view.row": "1" },
    "#/one?chapter=second&text=ab&k=2&words=1&step=5&view.page=2&view.row=1&embed=1"],
  ["presenting keeps the step and the view", HERE, { present: "1" }, `${HERE}&present=1`],
  ["predicting keeps the step", "#/one?text=ab&step=5&view.page=2", { predict: "1" },
    "#/one?text=ab&step=5&predict=1"],
  ["an option starts again", HERE, { k: "4" },
    "#/one?chapter=second&text=ab&k=4&words=1&step=0&embed=1"],
  ["an option keeps the result", "#/one?text=ab&step=end", { k: "4" }, "#/one?text=ab&k=4&step=end"],
  ["a step that is given wins", "#/one?text=ab&step=end", { k: "4", step: "0" },
    "#/one?text=ab&k=4&step=0"],
  ["a new text starts again", "#/one?text=ab&step=end", { text: "c" }, "#/one?text=c&step=0"],
  ["an empty value removes its part", HERE, { k: "", embed: "", lossy: "" },
    "#/one?chapter=second&text=ab&words=1&step=0"],
  ["an empty text is a text", "#/one?text=ab", { text: "" }, "#/one?text=&step=0"],
  ["a file replaces the text", "#/one?text=ab", { file: "f" }, "#/one?file=f&step=0"],
  ["a text replaces the file", "#/one?file=f", { text: "ab" }, "#/one?text=ab&step=0"],
  ["an example becomes the reader's own", "#/one", { words: "1" },
    "#/one?text=example&k=3&words=1&step=0"],
  ["another lesson keeps only the input and how it is read", HERE, { lesson: "two", lossy: "1" },
    "#/two?text=ab&words=1&lossy=1&step=0&embed=1"],
  ["a chapter keeps the options", HERE, { chapter: "first" },
    "#/one?text=ab&k=2&words=1&step=0&embed=1"],
  ["an input leaves the exercise", "#/one/write?text=ab", { file: "f" }, "#/one?file=f&step=0"],
  ["any text survives its link", "#/one?text=ab", { text: "&=%+#\n\ud800😀" },
    "#/one?text=%26%3D%25%2B%23%0A%EF%BF%BD%F0%9F%98%80&step=0"],
];

for (const [name, link, changes, expected] of CASES) {
  test(name, () => {
    const place = changed(link, changes);
    assert.equal(linkTo(place), expected);
    assert.deepEqual(place, opened(expected));
  });
}

test("only the step, the view and presenting keep the run", () => {
  assert.equal(keepsRun({ step: "1", "view.page": "2", present: "" }), true);
  for (const name of ["k", "text", "predict", "steps", "viewer"])
    assert.equal(keepsRun({ step: "1", [name]: "1" }), false, name);
});

test("a change at fault is named, and the faults of the old link are forgotten", () => {
  const { problems, input } = changed("#/one?text=ab&old=1", { odd: "1", step: "x" });
  assert.deepEqual(input, { text: "ab" });
  assert.deepEqual(problems, [
    "The step cannot be “x”. Give a number from 0 up, or “end”.",
    "This lesson has no option “odd”. Its options are: words, k.",
  ]);
});

test("a link at fault opens the nearest place, and names each fault", () => {
  const place = opened("#/{known}/page?chapter=third&text=ab");
  assert.equal(linkTo(place), "#/one?text=ab&step=0");
  assert.deepEqual(place.problems, [
    "There is no lesson “{known}”, only: one, two. This is the first.",
    "This lesson has no page “page”.",
    "There is no chapter “third”, only: first, second. This is the first.",
  ]);
});
