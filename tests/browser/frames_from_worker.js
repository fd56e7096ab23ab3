// Asks a worker of the site's own for frames, past the player and its prebuilt ones.
async ({ run, steps, file }) => {
  const url = new URL("worker.js", document.querySelector("script[src]").src);
  globalThis.testWorker ??= new Worker(url, { type: "module" });
  const frames = [];
  for (const step of steps) {
    const id = Math.floor(Math.random() * 1e9);
    const answer = new Promise((resolve, reject) => {
      globalThis.testWorker.onmessage = ({ data }) => {
        for (const message of JSON.parse(data)) {
          if (message.message) reject(new Error(message.message));
          if (message.id === id && message.frame) resolve(message.frame);
        }
      };
    });
    globalThis.testWorker.postMessage({
      request: { id, run, step, move: 0, main: false, view: {} },
      file: file && { key: run.file, content: new Blob([new Uint8Array(file)]) },
    });
    frames.push(await answer);
  }
  return JSON.stringify(frames);
};
