// A student's draft, and the worker of its own that checks it.
import { say } from "../messages.js";
import { noteExercise } from "./progress.js";
import { Python } from "./python.js";

/**
 * @import {Go, Panel} from "../frame-types.js"
 * @typedef {{passed: boolean, done: string[], message: string, call?: string, expected?: string,
 *   actual?: string, hint?: string, trace?: string, printed?: string, go?: Go,
 *   exhausted?: boolean, pictures?: Panel[]}} Verdict
 */

const DRAFT_VERSION = 1;
// In the words of Chromium and Safari, of Firefox, and of Python's own check.
const STACK_OVERFLOW = /call stack|too much recursion|stack overflow/i;
let lastId = 0;

function canStore() {
  try {
    localStorage.setItem("repetend-trial", "1");
    localStorage.removeItem("repetend-trial");
    return true;
  } catch {
    return false;
  }
}

export class Exercise {
  /** @type {Verdict | undefined} */
  verdict;
  isChecking = false;
  isSaved = canStore();
  python;
  #key;
  #changed;

  /**
   * @param {import("./catalogue.js").Lesson} lesson
   * @param {() => void} changed
   */
  constructor(lesson, changed) {
    this.lesson = lesson;
    this.#key = `repetend-draft-${lesson.name}`;
    this.#changed = changed;
    this.code = this.#draft() ?? lesson.tasks.map((task) => task.starter).join("\n\n");
    this.python = new Python(false);
    this.python.onAnswer = (answer) => this.#receive(answer);
    this.python.onState = changed;
    this.python.start();
  }

  /** @returns {string | undefined} */
  #draft() {
    try {
      const { code } = JSON.parse(localStorage.getItem(this.#key) ?? "");
      return typeof code === "string" ? code : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {string} code */
  edit(code) {
    this.code = code;
    const wasSaved = this.isSaved;
    try {
      localStorage.setItem(this.#key, JSON.stringify({ version: DRAFT_VERSION, code }));
      this.isSaved = true;
    } catch {
      this.isSaved = false;
    }
    if (this.isSaved !== wasSaved) this.#changed();
  }

  check() {
    if (this.isChecking) this.python.restart();
    if (this.python.state === "failed") this.python.start();
    [this.verdict, this.isChecking] = [undefined, true];
    const run = { lesson: this.lesson.name, chapter: "", text: this.code, options: {} };
    this.python.ask({
      request: { id: ++lastId, want: "check", run, step: 0, move: 0, main: false, view: {} },
    });
    this.#changed();
  }

  /** @param {import("./python.js").Answer} answer */
  #receive(answer) {
    if (answer.kind === "value") this.verdict = answer.value;
    else if (answer.kind === "problem") {
      const message = STACK_OVERFLOW.test(answer.message)
        ? say("Your code recursed too deeply, and was stopped. Is a base case missing?")
        : say("Your code ran too long or took too much memory, and was stopped. {detail}", {
            detail: answer.message,
          });
      this.verdict = { passed: false, done: [], message };
    } else return;
    this.isChecking = false;
    if (this.verdict?.passed) noteExercise(this.lesson.name);
    if (this.verdict?.exhausted) this.python.restart(); // WebAssembly never gives memory back.
    this.#changed();
  }
}
