import { download } from "../export/download.js";

/**
 * A button in a picture may name something for Python to write, as a file of that type.
 * @param {import("../panels/root.js").Root} root
 * @param {import("../player/playhead.js").Playhead} player
 */
export function listenForDownloads(root, player) {
  root.addEventListener("click", async ({ target }) => {
    const type =
      target instanceof Element && target.closest("[data-download]")?.getAttribute("data-download");
    const { place, stepper } = player;
    if (!type || !place) return;
    const content = await stepper?.call(type).catch(() => undefined); // It was cancelled.
    if (content !== undefined) download(`${place.lesson.name}.${type}`, content);
  });
}
