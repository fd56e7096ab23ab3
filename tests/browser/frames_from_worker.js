// Runs inside a worker of the site's own, and asks it for frames, past the player and its prebuilt
// ones. Each request follows the last answer at once, so that Python prepares no steps in between.
// Frames are slow to hand over, so only those with another hash than the one expected come back.
async ({ run, steps, hashes, file }) => {
  const FRAME = /\{"kind":"frame","id":(\d+),.*?,"frame":(\{"scene":.*\})\}\]$/s;
  const frames = [];
  for (const step of steps) {
    const id = Math.floor(Math.random() * 1e9);
    const answer = new Promise((resolve, reject) => {
      self.postMessage = (data) => {
        const [, answered, frame] = FRAME.exec(data) ?? [];
        if (Number(answered) === id) resolve(frame);
        const fault = frame ? undefined : JSON.parse(data).find(({ message }) => message);
        if (fault) reject(new Error(fault.message));
      };
    });
    const request = { id, run, step, move: 0, main: false, view: {} };
    const content = file && frames.length === 0 && new Blob([new Uint8Array(file)]);
    self.onmessage({ data: { request, file: content && { key: run.file, content } } });
    frames.push(await answer);
  }
  self.onmessage({ data: {} }); // Cancel.
  const hashOf = async (text) => {
    const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
    return btoa(String.fromCharCode(...new Uint8Array(digest)));
  };
  const found = await Promise.all(frames.map(hashOf));
  return frames.map((frame, at) => (found[at] === hashes[at] ? null : frame));
};
