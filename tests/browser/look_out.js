// Tells whether a part with these words comes into sight within a few seconds, the moment it does.
// Given a value, it then sets that part to it, as a reader would.
async ([selector, words, value]) => {
  const SECONDS = 10;
  const find = () =>
    [...document.querySelectorAll(selector)].find(
      (part) =>
        part.textContent.includes(words) &&
        part.getBoundingClientRect().height > 0 &&
        getComputedStyle(part).visibility === "visible",
    );
  const appearance = () =>
    new Promise((appeared) => {
      const observer = new MutationObserver(() => find() && stop());
      const timer = setTimeout(stop, SECONDS * 1000);
      function stop() {
        observer.disconnect();
        clearTimeout(timer);
        appeared(find());
      }
      const changes = { subtree: true, attributes: true, childList: true, characterData: true };
      observer.observe(document, changes);
    });
  const part = find() ?? (await appearance());
  if (!part || value === null) return Boolean(part);
  part.focus();
  part.value = value;
  for (const type of ["input", "change"]) part.dispatchEvent(new Event(type, { bubbles: true }));
  return part.value === value;
};
