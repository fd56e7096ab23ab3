// Presses each key, or slides to each number, and gives the seconds until its step is laid out.
async ([moves, pauseMs]) => {
  const narration = document.querySelector("[role=status]");
  const slider = document.querySelector("[type=range]");
  const seconds = [];
  for (const move of moves) {
    const started = performance.now();
    await new Promise((drawn) => {
      const observer = new MutationObserver(() => drawn(observer.disconnect()));
      observer.observe(narration, { attributeFilter: ["data-step"] });
      if (typeof move === "number")
        Object.assign(slider, { value: move }).dispatchEvent(new Event("input"));
      else document.body.dispatchEvent(new KeyboardEvent("keydown", { key: move, bubbles: true }));
    });
    await new Promise((resume) => setTimeout(resume));
    document.body.getBoundingClientRect();
    seconds.push((performance.now() - started) / 1000);
    if (pauseMs) await new Promise((resume) => setTimeout(resume, pauseMs));
  }
  return seconds;
};
