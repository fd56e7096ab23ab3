// Leaves whatever is open. The home page stays hidden, since drawing its pictures takes long.
async () => {
  document.body.hidden = true;
  if (location.hash !== "#/") {
    await new Promise((followed) => {
      addEventListener("hashchange", () => setTimeout(followed), { once: true });
      location.hash = "#/";
    });
  }
  addEventListener("hashchange", () => document.body.removeAttribute("hidden"), {
    once: true,
    capture: true,
  });
};
