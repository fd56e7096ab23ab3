// Runs repetend.page.worker in short slices, so that a newer request is heard between two of them.
import { startPython } from "./runtime.js";

/** @import {Order} from "../player/python.js" */

const SLICE_SECONDS = 0.016;
const HEARTBEAT_MS = 500;

const runtime = startPython();
const starting = runtime.then((python) => {
  send('[{"kind":"ready"}]'); // A request can now be on its way while the package is imported.
  return python.pyimport("repetend.page.worker").Session();
});
const nextSlice = new MessageChannel(); // setTimeout would idle for 4 ms between slices
let working = false;
let lastSent = 0;
/** @type {Promise<unknown>} */
let orders = starting.catch(crash);
send("[]"); // The page now knows that this file arrived, and nothing else in its place.

/** @param {string} messages */
function send(messages) {
  lastSent = performance.now();
  postMessage(messages);
}

/** @param {unknown} error */
function crash(error) {
  // What Emscripten throws when Python exits has a message, but is no Error.
  const { message = error } = Object(error);
  const cause = String(message).trim().split("\n").at(-1);
  send(JSON.stringify([{ kind: "crashed", message: cause }]));
}

/** @param {Order} order */
async function obey({ request, file }) {
  const session = await starting;
  if (file) {
    const bytes = (await runtime).toPy(new Uint8Array(await file.content.arrayBuffer()));
    session.keep_file(file.key, bytes);
    bytes.destroy();
  }
  if (request) session.ask(JSON.stringify(request));
  else session.cancel();
  if (!working) nextSlice.port2.postMessage(null);
  working = true;
}

async function work() {
  /** @type {string} */
  const messages = (await starting).work(SLICE_SECONDS);
  if (messages !== "[]" || performance.now() > lastSent + HEARTBEAT_MS) send(messages);
  working = !/\{"kind":"idle","id":\d+\}\]$/.test(messages.slice(-50));
  if (working) nextSlice.port2.postMessage(null);
}

nextSlice.port1.onmessage = () => work().catch(crash);
self.onmessage = ({ data }) => {
  orders = orders.then(() => obey(data)).catch(crash);
};
