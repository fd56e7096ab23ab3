// Gives a control each value in turn, and gives the seconds until the new results are laid out.
async ([selector, type, values]) => {
  const seconds = [];
  const listed = () => document.querySelector(".results").closest(".card").textContent;
  for (const value of values) {
    const [before, started] = [listed(), performance.now()];
    Object.assign(document.querySelector(selector), { value }).dispatchEvent(new Event(type));
    do await new Promise((resume) => setTimeout(resume));
    while (listed() === before);
    document.body.getBoundingClientRect();
    seconds.push((performance.now() - started) / 1000);
    await new Promise((resume) => setTimeout(resume, 120));
  }
  return seconds;
};
