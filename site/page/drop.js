import { say } from "../messages.js";

/** @param {(files: File[]) => void} open */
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
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    open(files);
  });
}

/**
 * What is copied from a document often comes as a text and as a picture of it. The text wins.
 * @param {(file: File) => void} open
 */
export function listenForPastedFiles(open) {
  addEventListener("paste", (event) => {
    const file = event.clipboardData?.files[0];
    const text = event.clipboardData?.getData("text/plain");
    if (!file || (text && text !== file.name) || event.defaultPrevented) return;
    event.preventDefault();
    open(file);
  });
}
