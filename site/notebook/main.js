// The script that anywidget runs for each player. One player may be on screen in several views.
import { render } from "lit-html";
import { listenForTerms } from "../glossary/definition.js";
import { speakOf } from "../glossary/terms.js";
import "../learn/rich-text.js"; // for the definitions
import { listenForDownloads } from "../page/downloads.js";
import { focusPictures } from "../page/events.js";
import { listenToKeys } from "../page/keys.js";
import { painter } from "../page/painter.js";
import { readAsWords } from "../panels/direction.js";
import { listenForDrags } from "../panels/drag.js";
import { listenForGo } from "../panels/go.js";
import { lightOnPointing } from "../panels/lighting.js";
import { Kernel } from "./kernel.js";
import { layout } from "./layout.js";
import { dress, followTheme } from "./look.js";
import { NotebookPlayer } from "./player.js";

/**
 * @import {Root} from "../panels/root.js"
 * @import {Catalogue} from "../player/catalogue.js"
 */

/** @type {{styles: string, catalogue: Catalogue}} */
// @ts-expect-error: pysrc/sitebuild/notebook.py puts it before this script.
const { styles, catalogue } = BUILT;

export default function widget() {
  /** @type {NotebookPlayer} */
  let player;
  /** @type {Set<() => void>} */
  const views = new Set();
  let drawIsDue = false;
  const drawSoon = () => {
    if (!drawIsDue) queueMicrotask(draw);
    drawIsDue = true;
  };
  const draw = () => {
    drawIsDue = false;
    speakOf(catalogue.terms, player.place?.lesson.name ?? "");
    readAsWords(["1", "true"].includes(player.place?.options.words ?? ""));
    for (const drawView of views) drawView();
  };
  return {
    /** @param {{model: import("./kernel.js").Model}} context */
    initialize({ model }) {
      player = new NotebookPlayer(catalogue, new Kernel(model), drawSoon);
      player.python.catchUp();
    },
    /** @param {{el: HTMLElement, signal: AbortSignal}} context */
    render({ el, signal }) {
      const host = el.appendChild(document.createElement("div"));
      const drawView = mount(player, host, signal);
      views.add(drawView);
      // A view is drawn before it is on screen, where it cannot yet scroll to the lit line.
      const resizes = new ResizeObserver(drawSoon);
      resizes.observe(host);
      signal.addEventListener("abort", () => {
        resizes.disconnect();
        views.delete(drawView);
        // A cell that was run again or cleared must not keep the kernel at work.
        setTimeout(() => views.size || player.cancel(), 1000);
      });
      drawSoon();
    },
  };
}

/**
 * @param {NotebookPlayer} player
 * @param {HTMLElement} host
 * @param {AbortSignal} signal of the view's end
 * @returns {() => void} what draws the view
 */
function mount(player, host, signal) {
  const root = /** @type {ShadowRoot & Root} */ (host.attachShadow({ mode: "open" }));
  dress(root, styles);
  followTheme(host, signal);
  listenForGo(root, (changes) => player.go(changes));
  listenForDrags(root);
  listenForDownloads(root, player);
  listenForTerms(root, catalogue.terms);
  listenToKeys(root, player);
  lightOnPointing(root);
  host.addEventListener("keydown", keepFromNotebook);
  leaveOnOutsideClick(root, signal);
  const paint = painter(root, () => player.place && render(layout(player, player.place), root));
  return () => {
    const hadFocus = root.activeElement;
    paint(player);
    // Otherwise the next key would be a command to the notebook.
    if (hadFocus) queueMicrotask(() => root.activeElement || focusPictures(root));
  };
}

/**
 * JupyterLab leaves the focus where it is when a click falls on the margin of the same cell.
 * @param {ShadowRoot} root
 * @param {AbortSignal} signal
 */
function leaveOnOutsideClick(root, signal) {
  const leave = (/** @type {Event} */ event) => {
    if (!root.activeElement || event.composedPath().includes(root.host)) return;
    const cell = root.host.closest(".jp-Cell");
    if (cell instanceof HTMLElement) cell.focus({ preventScroll: true });
  };
  document.addEventListener("mousedown", leave, { capture: true, signal });
}

/**
 * A bare letter would cut or change the cell. Saving, running and Escape stay with the notebook.
 * @param {KeyboardEvent} event
 */
function keepFromNotebook(event) {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const isCommand =
    ctrlKey || metaKey || altKey || key === "Escape" || (shiftKey && key === "Enter");
  if (!isCommand) event.stopPropagation();
}
