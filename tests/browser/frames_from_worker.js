// Runs inside a worker of the site's own, and asks it for frames, past the player and its prebuilt
// ones. Each request follows the last answer at once, so that Python prepares no steps in between.
async ({ run, steps, file }) => {
  const frames = [];
  for (const step of steps) {
    const id = Math.floor(Math.random() * 1e9);
    const answer = new Promise((resolve, reject) => {
      self.postMessage = (data) => {
        for (const message of JSON.parse(data)) {
          if (message.message) reject(new Error(message.message));
          if (message.id === id && message.frame) resolve(message.frame);
        }
      };
    });
    const request = { id, run, step, move: 0, main: false, view: {} };
    const content = file && frames.length === 0 && new Blob([new Uint8Array(file)]);
    self.onmessage({ data: { request, file: content && { key: run.file, content } } });
    frames.push(await answer);
  }
  self.onmessage({ data: {} }); // Cancel.
  return JSON.stringify(frames);
};
