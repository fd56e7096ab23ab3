/** @param {(file: File) => void} open */
export function listenForDrops(open) {
  const show = (/** @type {boolean} */ on) =>
    document.documentElement.toggleAttribute("data-dropping", on);
  addEventListener("dragover", (event) => {
    if (show(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => show(false));
  addEventListener("drop", (event) => {
    show(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
