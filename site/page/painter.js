// Draws a player again. A new scene moves into place, comes into sight, and sounds its notes.
import { withMotion } from "../panels/motion.js";
import { play } from "../panels/sound.js";
import { dropStretch } from "../panels/stretch.js";
import { followStep } from "./follow.js";
import { revealLitLine } from "./outline.js";

/**
 * @param {import("../panels/root.js").Root} root
 * @param {() => void} update renders into it
 * @returns {(player: import("../player/playhead.js").Playhead) => void}
 */
export function painter(root, update) {
  /** @type {unknown} */
  let drawnScene;
  return ({ stepper, soundsNotes }) => {
    const scene = stepper?.scene;
    if (scene === drawnScene) update();
    else {
      dropStretch();
      withMotion(root, update);
      queueMicrotask(() => followStep(root)); // The pictures draw in microtasks, queued by now.
      if (soundsNotes && scene?.sound?.length) play(scene.sound);
    }
    drawnScene = scene;
    revealLitLine(root, stepper?.frame?.source);
  };
}
