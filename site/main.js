import { render } from "lit-html";
import { homePage } from "./page/home.js";
import { lessonPage } from "./page/lesson.js";
import { revealCurrentLine } from "./page/source.js";
import { listenForDrags } from "./panels/drag.js";
import { listenForGo } from "./panels/go.js";
import { lightOnPointing } from "./panels/lighting.js";
import { withMotion } from "./panels/motion.js";
import { loadCatalogue } from "./player/catalogue.js";
import { listenToKeys } from "./player/keys.js";
import { Player } from "./player/player.js";

const player = new Player(await loadCatalogue(), drawSoon);
let drawIsDue = false;
/** @type {unknown} */
let drawnFrame;

function drawSoon() {
  if (!drawIsDue) queueMicrotask(draw);
  drawIsDue = true;
}

function draw() {
  drawIsDue = false;
  const { place, stepper } = player;
  document.title = place ? `${place.lesson.title} · Repetend` : "Repetend";
  const update = () => render(place ? lessonPage(player, place) : homePage(player), document.body);
  if (stepper?.frame === drawnFrame) update();
  else withMotion(update);
  drawnFrame = stepper?.frame;
  revealCurrentLine();
}

addEventListener("hashchange", () => player.followAddress());
listenToKeys(player);
listenForGo((changes) => player.go(changes));
listenForDrags((changes) => player.go(changes));
lightOnPointing();
player.followAddress();
