// An iframe's sandbox drops downloads, printing and new tabs in silence. This names the permission.
import { say } from "../messages.js";

let isFramed = false; // A notebook's frames are not ours to advise on.
const ADVICE = {
  "allow-downloads": say("If nothing was saved, the sandbox of this iframe needs allow-downloads."),
  "allow-modals": say("If nothing is printed, the sandbox of this iframe needs allow-modals."),
  "allow-popups": say("If no tab opened, the sandbox of this iframe needs allow-popups."),
};

/**
 * Of a page on another origin nothing can be read, so there the advice is conditional.
 * @param {keyof typeof ADVICE} permission
 */
export function mentionPermission(permission) {
  if (!isFramed) return;
  if (frameElement && (frameElement.getAttribute("sandbox")?.includes(permission) ?? true)) return;
  tell(ADVICE[permission]);
}

export function printPage() {
  let hasBegun = false;
  const note = () => {
    hasBegun = true;
  };
  addEventListener("beforeprint", note, { once: true });
  print();
  if (!hasBegun) mentionPermission("allow-modals");
}

export function watchSandbox() {
  isFramed = self !== top;
  if (!isFramed) return;
  addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a[target=_blank]");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const tab = open(link.href);
    if (!tab) mentionPermission("allow-popups");
  });
}

/**
 * A line above the open dialog or the lesson, until the next click.
 * @param {string} text
 */
function tell(text) {
  const line = Object.assign(document.createElement("p"), { textContent: text });
  line.setAttribute("role", "alert");
  const place = document.querySelector("dialog[open]") ?? document.querySelector("main");
  place?.prepend(line);
  addEventListener("click", () => line.remove(), { once: true, capture: true });
}
