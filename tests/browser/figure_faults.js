// Goes through every slide of every figure, and lists what is clipped, empty or too small to read.
async () => {
  await document.fonts.ready;
  // The pictures are drawn before any task runs, and an urgent one need not wait for a repaint.
  const settled = () => scheduler.postTask(() => {}, { priority: "user-blocking" });
  const faults = new Set();
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  for (const [at, figure] of [...document.querySelectorAll("figure")].entries()) {
    const note = (fault) => faults.add(`figure ${at + 1}: ${fault}`);
    const inspect = () => {
      for (const canvas of figure.querySelectorAll("picture-canvas")) {
        if (!canvas.firstElementChild) note("a picture is blank");
        if (canvas.scrollHeight > canvas.clientHeight + 1) note("a picture is cut short");
        const mayScroll = innerWidth < 600 && canvas.querySelector(":scope > svg");
        if (canvas.scrollWidth > canvas.clientWidth + 1 && !mayScroll) note("it scrolls sideways");
        for (const text of canvas.querySelectorAll("text, td, bdo")) {
          const size = Number.parseFloat(getComputedStyle(text).fontSize);
          if (text.textContent && size < 11) note(`text is ${size.toFixed(1)}px`);
        }
      }
    };
    const slider = figure.querySelector("figcaption [type=range]");
    const next = figure.querySelector("[aria-label='Next step']");
    const said = () => figure.querySelector(".slide").innerHTML;
    inspect();
    for (let value = 0; slider && value <= slider.max; value++) {
      Object.assign(slider, { value }).dispatchEvent(new Event("input"));
      await settled().then(inspect);
    }
    while (next?.getAttribute("aria-disabled") === "false") {
      const before = said();
      next.click();
      await settled().then(inspect);
      if (said() === before) note("a step changes nothing");
    }
  }
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.add("the page scrolls sideways");
  return [...faults];
};
