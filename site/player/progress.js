// What this browser has read, answered and solved. Where storage is blocked, it lasts for the visit.

/**
 * @typedef {object} Deeds What the reader has done in one lesson.
 * @property {boolean} read its article, to the end
 * @property {Record<string, [number, number]>} answers for each chapter: the right ones, and all
 * @property {number[]} levels of its challenge that are solved, from 1
 * @property {boolean} exercise
 * @typedef {{version: number, lessons: Record<string, unknown>}} Stored
 */

const KEY = "repetend-progress";
const VERSION = 1;
/** @type {Stored | undefined} It stands in for a storage that cannot be written. */
let unsaved;

/** @returns {Stored} */
function stored() {
  try {
    const found = unsaved ?? JSON.parse(localStorage.getItem(KEY) ?? "");
    if (Number.isInteger(found.version))
      return { version: found.version, lessons: { ...found.lessons } };
  } catch {
    // Nothing is stored, or nothing that can be read.
  }
  return { version: VERSION, lessons: {} };
}

/**
 * Anything may have been written to the storage, so each part is checked.
 * @param {string} lesson
 * @returns {Deeds}
 */
export function deedsIn(lesson) {
  const { version, lessons } = stored();
  const { read, answers, levels, exercise } = Object(version === VERSION && lessons[lesson]);
  const isCount = (/** @type {unknown} */ value) => Number.isInteger(value) && Number(value) >= 0;
  const tallies = Object.entries(Object(answers)).filter(
    ([, tally]) => Array.isArray(tally) && tally.length === 2 && tally.every(isCount),
  );
  return {
    read: read === true,
    answers: Object.fromEntries(tallies),
    levels: Array.isArray(levels) ? levels.filter(isCount) : [],
    exercise: exercise === true,
  };
}

/**
 * @param {string} lesson
 * @param {(deeds: Deeds) => Partial<Deeds>} change
 */
function note(lesson, change) {
  const { version, lessons } = stored();
  const deeds = deedsIn(lesson);
  const kept = version === VERSION ? lessons : {};
  save({ version: VERSION, lessons: { ...kept, [lesson]: { ...deeds, ...change(deeds) } } });
}

/** @param {Stored} progress */
function save(progress) {
  unsaved = progress;
  if (isOfLaterRelease()) return;
  try {
    localStorage.setItem(KEY, JSON.stringify(unsaved));
    unsaved = undefined;
  } catch {
    // It stays unsaved.
  }
}

/** What a later release has stored is not ours to overwrite. */
function isOfLaterRelease() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "").version > VERSION;
  } catch {
    return false;
  }
}

/** @param {string} lesson */
export function noteRead(lesson) {
  note(lesson, () => ({ read: true }));
}

/** @param {string} lesson */
export function noteExercise(lesson) {
  note(lesson, () => ({ exercise: true }));
}

/**
 * @param {string} lesson
 * @param {number} level
 */
export function noteLevel(lesson, level) {
  note(lesson, ({ levels }) => ({ levels: [...new Set([...levels, level])] }));
}

/**
 * @param {string} lesson
 * @param {string} chapter
 * @param {boolean} isRight
 */
export function noteAnswer(lesson, chapter, isRight) {
  note(lesson, ({ answers }) => {
    const [right, all] = answers[chapter] ?? [0, 0];
    return { answers: { ...answers, [chapter]: [right + Number(isRight), all + 1] } };
  });
}

export function remembersAnything() {
  return Object.keys(stored().lessons).length > 0;
}

/** @returns {() => void} what brings it all back */
export function forget() {
  const earlier = stored();
  unsaved = undefined;
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Then nothing was stored.
  }
  return () => save(earlier);
}
