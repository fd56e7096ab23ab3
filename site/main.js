import { render } from "lit-html";
import { listenForTerms } from "./glossary/definition.js";
import { glossaryPage } from "./glossary/page.js";
import { speakOf } from "./glossary/terms.js";
import { articlePage, listenForPrinting } from "./learn/article.js";
import { say, verbatim } from "./messages.js";
import { prepareOffline } from "./offline/register.js";
import { loadingAlert } from "./page/alerts.js";
import { revealCurrentTabs } from "./page/chapters.js";
import { closeDialog, drawDialog } from "./page/dialog.js";
import { listenForDownloads } from "./page/downloads.js";
import { listenForDrops, listenForPastedFiles } from "./page/drop.js";
import { focusPictures } from "./page/events.js";
import { foldAll } from "./page/fold.js";
import { homePage } from "./page/home.js";
import { listenToKeys } from "./page/keys.js";
import { lessonPage } from "./page/lesson.js";
import { painter } from "./page/painter.js";
import { pageKeys, stopPresenting } from "./page/present.js";
import { watchSandbox } from "./page/sandbox.js";
import { keepScroll, restoreScroll } from "./page/scrolling.js";
import { writePage } from "./page/write.js";
import { readAsWords } from "./panels/direction.js";
import { listenForDrags } from "./panels/drag.js";
import { listenForGo } from "./panels/go.js";
import { lightOnPointing } from "./panels/lighting.js";
import { silence } from "./panels/sound.js";
import { listenForStretches } from "./panels/stretch.js";
import { loadCatalogue } from "./player/catalogue.js";
import { parseLink } from "./player/link.js";
import { openDropped, openFile } from "./player/opening.js";
import { Player } from "./player/player.js";
import { Python } from "./player/python.js";

/** @type {Player} */
let player;
let drawIsDue = false;
const paint = painter(document, () => render(page(), document.body));

function drawSoon() {
  if (!drawIsDue) queueMicrotask(draw);
  drawIsDue = true;
}

function page() {
  const { place, exercise, reading } = player;
  if (reading?.lesson) return articlePage(player, reading.lesson, reading.article);
  if (!place) return reading?.page === "glossary" ? glossaryPage(player) : homePage(player);
  return exercise ? writePage(player, place, exercise) : lessonPage(player, place);
}

function draw() {
  drawIsDue = false;
  const { place, stepper, activePython } = player;
  const lesson = place?.lesson ?? player.reading?.lesson;
  document.title = lesson
    ? say("{lesson} · Repetend", { lesson: lesson.title })
    : verbatim("Repetend");
  speakOf(player.catalogue.terms, lesson?.name ?? "");
  document.documentElement.dataset.python = activePython.state;
  document.documentElement.classList.toggle(
    "presenting",
    place?.modes.present === "1" && !place.isExercise,
  );
  readAsWords(["1", "true"].includes(place?.options.words ?? ""));
  const focused = document.activeElement;
  paint(player);
  // An answer or a move can take away the very control that gave it.
  if (stepper) queueMicrotask(() => isLost(focused) && focusPictures());
  revealCurrentTabs();
  drawDialog();
  // Caching the site must not slow Python's start, nor weigh on a page that embeds it.
  if (!place || (activePython.state === "ready" && place.modes.embed !== "1"))
    prepareOffline(drawSoon);
}

/** @param {Element | null} control that had the keyboard */
function isLost(control) {
  return control !== document.body && document.activeElement === document.body;
}

/** @param {Element} notice which shows until the page can */
async function start(notice) {
  const python = new Python();
  const { path, values } = parseLink(location.hash);
  // Before anything else, because the worker cannot begin while this thread draws.
  if (path.length === 1 && path[0] !== "glossary" && values.embed !== "1") python.start();
  try {
    player = new Player(await loadCatalogue(), python, drawSoon);
  } catch (error) {
    python.stop();
    document.documentElement.dataset.python = "failed";
    render(loadingAlert(/** @type {Error} */ (error)), document.body);
    return;
  } finally {
    notice.remove();
  }
  listen();
  player.followAddress().then(restoreScroll);
}

function listen() {
  addEventListener("hashchange", () => {
    closeDialog();
    silence();
    foldAll();
    keepScroll();
    player.followAddress().then(restoreScroll);
  });
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || stopPresenting(player),
  );
  listenForDownloads(document, player);
  listenForDrops((files) => openDropped(player, files));
  listenForPastedFiles((file) => player.exercise ?? openFile(player, file));
  listenForGo(document, (changes) => player.go(changes));
  listenForDrags(document);
  listenForStretches();
  addEventListener("hashchange", listenForTerms(document, player.catalogue.terms));
  listenToKeys(document, player, pageKeys(player));
  listenForPrinting();
  lightOnPointing(document);
  watchSandbox();
}

// guard.js has made the notice an alert if the page cannot run.
const notice = document.querySelector(".before-start:not([role=alert])");
if (notice) start(notice);
document.documentElement.toggleAttribute("data-started", true);
