// Starts a worker of the site's own, and waits for its greeting.
() =>
  new Promise((greeted) => {
    const url = new URL("worker.js?tested", document.querySelector("script[src]").src);
    globalThis.testWorker = new Worker(url, { type: "module" });
    globalThis.testWorker.onmessage = () => greeted();
  });
