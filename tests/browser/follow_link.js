// Follows a link in the page that is open, afresh if it is there already. With no link, it leaves
// for the home page, which stays hidden since drawing its pictures takes long.
async (link) => {
  const follow = async (hash, hidden) => {
    const show = () => document.body.toggleAttribute("hidden", hidden);
    if (location.hash !== hash) {
      await new Promise((followed) => {
        addEventListener("hashchange", show, { once: true, capture: true });
        addEventListener("hashchange", () => setTimeout(followed), { once: true });
        location.hash = hash;
      });
    } else show();
  };
  const hash = link && new URL(link, location).hash;
  if (!link || hash === location.hash) await follow("#/", true);
  if (link) await follow(hash, false);
};
