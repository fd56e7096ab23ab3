import { say } from "../messages.js";

/** @param {(file: File) => void} open */
export function listenForDrops(open) {
  const hide = () => document.body.removeAttribute("data-dropping");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return hide();
    document.body.dataset.dropping = say("Drop the file to open it");
    event.preventDefault();
  });
  addEventListener("dragleave", hide);
  addEventListener("drop", (event) => {
    hide();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
