"""How soon an article shows its first figure, and how much a first visit downloads."""

import gzip
from statistics import median

from benchmarks.page import served, stock_page
from benchmarks.timing import head, ratio_head, ratio_row, row
from browser.driver import Driver, new_profile
from browser.host import Host
from sitebuild.assemble import built_site
from support import WITH_ARTICLES

PACKINGS = (bytes, gzip.compress)
# It notes the frame after the one in which the figure's first picture is drawn.
NOTE_FIGURE = """
self.figureDrawn = new Promise((done) => new MutationObserver(() => {
  if (document.querySelector("article figure picture-canvas > *")) {
    requestAnimationFrame(() => setTimeout(() => done(performance.now() / 1000)));
  }
}).observe(document, { subtree: true, childList: true }));"""


def first_figure(browser, address, lesson):
    site = Driver(new_profile(browser), f"{address}site/")
    site.page.add_init_script(NOTE_FIGURE)
    site.open(f"{lesson}/learn")
    seconds = site.page.evaluate("figureDrawn")
    site.page.context.close()
    return seconds


def stock_start(browser, address):
    with stock_page(browser, address) as stock:
        return stock.evaluate("ready")


def downloads(browser):
    """Each file counts once, as it would for a browser with a cache."""
    bodies = {}

    def note(request, usual):
        bodies[request.path] = usual.body if usual.status == 200 else b""
        return usual

    def report(what):
        sizes = (sum(len(pack(body)) for body in list(bodies.values())) for pack in PACKINGS)
        row(what, *(f"{size / 1e6:.2f} MB" for size in sizes))

    head("A first visit, until", "Plain", "Gzipped")
    with Host(built_site()) as host:
        host.habit = note
        site = Driver(new_profile(browser), host.url, may_keep_offline=True)
        site.open("sequitur/learn")
        site.page.locator("article figure picture-canvas > *").first.wait_for()
        report("An article shows its first figure")
        site.open("sequitur")
        site.python_is("ready")
        site.is_kept_offline()
        report("Python runs, and the site works offline")
        site.page.context.close()
        host.shutdown()


def run(data, rounds):
    with served(data) as (browser, address, _):
        turns = [
            {lesson: first_figure(browser, address, lesson) for lesson in WITH_ARTICLES}
            | {"stock": stock_start(browser, address)}
            for _ in range(rounds)
        ]
        slowest = max(WITH_ARTICLES, key=lambda lesson: median(turn[lesson] for turn in turns))
        ratio_head()
        ratio_row(
            f"An article's first figure (the slowest, {slowest})",
            "stock Pyodide ready",
            0.2,
            [(turn[slowest], turn["stock"]) for turn in turns],
        )
        print()
        downloads(browser)
