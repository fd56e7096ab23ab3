import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import * as progress from "../../site/player/progress.js";

const KEY = "repetend-progress";
const NOTHING = { read: false, answers: {}, levels: [], exercise: false };
const kept = new Map();

function storageIs(setItem) {
  const value = { setItem, getItem: (key) => kept.get(key), removeItem: (key) => kept.delete(key) };
  Object.defineProperty(globalThis, "localStorage", { value, configurable: true });
}

beforeEach(() => {
  storageIs((key, value) => kept.set(key, value));
  progress.forget();
});

test("format 1 is what is written, and what is read", () => {
  const deeds = { read: true, answers: { parse: [1, 2] }, levels: [2], exercise: true };
  progress.noteRead("a");
  for (const isRight of [true, false]) {
    progress.noteAnswer("a", "parse", isRight);
    progress.noteLevel("a", 2);
  }
  progress.noteExercise("a");
  assert.deepEqual(JSON.parse(kept.get(KEY)), { version: 1, lessons: { a: deeds } });
  assert.deepEqual([progress.deedsIn("a"), progress.deedsIn("b")], [deeds, NOTHING]);
});

test("what is damaged counts as nothing, and can be written over", () => {
  const odd = { read: "yes", answers: { x: [1], y: [-1, 2], z: "12" }, levels: "1", exercise: 1 };
  const stored = [null, 7, [], { version: 1 }, { version: 1, lessons: { a: odd } }];
  for (const damaged of ["", "{", ...stored.map((value) => JSON.stringify(value))]) {
    kept.set(KEY, damaged);
    assert.deepEqual(progress.deedsIn("a"), NOTHING, damaged);
    progress.noteRead("a");
    assert.equal(JSON.parse(kept.get(KEY)).lessons.a.read, true, damaged);
  }
});

test("what a later release stored is left as it is", () => {
  const later = JSON.stringify({ version: 2, lessons: { a: { read: true } } });
  kept.set(KEY, later);
  progress.noteLevel("a", 1);
  assert.deepEqual(progress.deedsIn("a"), { ...NOTHING, levels: [1] });
  assert.equal(kept.get(KEY), later);
});

test("with a full storage, progress lasts for the visit and can be forgotten", () => {
  storageIs(() => {
    throw new Error("full");
  });
  progress.noteRead("a");
  progress.noteExercise("a");
  assert.deepEqual(progress.deedsIn("a"), { ...NOTHING, read: true, exercise: true });
  progress.forget();
  assert.equal(progress.remembersAnything(), false);
});
