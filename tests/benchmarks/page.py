"""The page beside stock Pyodide. Every start is from an empty cache."""

import contextlib
import gzip
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from benchmarks.timing import head, ratio_head, ratio_row, row
from browser.driver import Driver, new_profile, script
from repetend.terminal.hosting import copy_site
from sitebuild.assemble import built_site
from sitebuild.browsers import find_chromium, install_browsers
from sitebuild.runtime import PYODIDE_FILES
from sitebuild.tools import PACKAGES, files_under
from support import serving

STOCK_WORKER = """
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide();
postMessage(python.runPython("1 + 1"));
onmessage = async ({ data }) => {
  python.unpackArchive(await (await fetch("ours.whl")).arrayBuffer(), "wheel");
  python.globals.set("text", await (await fetch("book.txt")).text());
  postMessage(python.runPython(data));
};"""
STOCK_PAGE = """<script>
const worker = new Worker("worker.js", { type: "module" });
const answer = () => new Promise((done) => { worker.onmessage = ({ data }) => done(data); });
const ready = answer().then(() => performance.now() / 1000);
</script>"""
BARE_RUN = """
import collections, itertools, time
from repetend.algorithms.sequitur.parser import Sequitur
started = time.perf_counter()
collections.deque(itertools.islice(Sequitur().parse(text), {}), maxlen=0)
time.perf_counter() - started"""
NOTE_TIMES = """
self.times = {};
new MutationObserver(() => {
  if (document.querySelector("[data-step]")) times.drawn ??= performance.now() / 1000;
  if (document.documentElement.dataset.python === "ready") times.ready ??= performance.now() / 1000;
}).observe(document, { subtree: true, attributes: true, childList: true });"""


def lay_out(root, book):
    copy_site(built_site(), root / "site")
    (stock := root / "stock").mkdir()
    for name in PYODIDE_FILES:
        shutil.copy(PACKAGES / "pyodide" / name, stock)
    shutil.copy(next(root.glob("site/assets/*/python/repetend-*.whl")), stock / "ours.whl")
    shutil.copy(book, stock / "book.txt")
    (stock / "worker.js").write_text(STOCK_WORKER)
    (stock / "index.html").write_text(STOCK_PAGE)


def memory(browser):
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    ids = ",".join(str(process["id"]) for process in processes if process["type"] == "renderer")
    if not shutil.which("ps"):
        return "unknown"
    kilobytes = subprocess.check_output(["ps", "-o", "rss=", "-p", ids]).split()
    return f"{max(map(int, kilobytes)) / 1024:.0f} MB"


def settle(site):
    """Wait until the worker has counted the steps and prepared the frames behind."""
    expect(site.page.get_by_role("progressbar")).to_have_count(0)
    time.sleep(8)


def slow_presses(site):
    site.page.keyboard.press("End")
    site.says("Done.")
    settle(site)
    seconds = sorted(
        site.page.evaluate(script("press_keys.js"), [["ArrowLeft"] * 30 + ["ArrowRight"] * 30, 120])
    )
    return seconds[int(0.95 * len(seconds)) - 1]


@contextlib.contextmanager
def stock_page(browser, address):
    with browser.new_page() as stock:
        stock.goto(f"{address}stock/")
        yield stock


def one_round(browser, address, book):
    site = Driver(new_profile(browser, reduced_motion="no-preference"), f"{address}site/")
    site.page.add_init_script(NOTE_TIMES)
    site.open("sequitur")
    site.python_is("ready")
    own = site.page.evaluate("times") | {"started": memory(browser)}
    site.type("a short phrase, a short phrase")
    site.says("read 30 symbols")
    own["phrase"] = slow_presses(site)
    site.choose_file(book)
    site.says("read 148,")
    settle(site)
    middle = int(site.slider.get_attribute("max")) // 2
    own["seek"] = site.page.evaluate(script("press_keys.js"), [[middle], 0])[0]
    own |= {"book": slow_presses(site), "loaded": memory(browser)}
    site.page.context.close()
    with stock_page(browser, address) as stock:
        own["stock"] = stock.evaluate("ready")
        own["bare"] = stock.evaluate(
            "code => { worker.postMessage(code); return answer(); }", BARE_RUN.format(middle)
        )
    return own


def long_play(browser, address, book):
    site = Driver(new_profile(browser), f"{address}site/")
    site.open("sequitur")
    site.choose_file(book)
    site.says("read 148,")
    settle(site)
    metrics = site.page.context.new_cdp_session(site.page)
    head("Steps played", "Whole tab", "JavaScript heap", "DOM nodes")
    for played in range(5000, 30_001, 5000):
        site.page.evaluate(script("press_keys.js"), [["ArrowRight"] * 5000, 0])
        site.page.request_gc()
        heap = metrics.send("Runtime.getHeapUsage")["usedSize"]
        nodes = metrics.send("Memory.getDOMCounters")["nodes"]
        row(f"{played:,}", memory(browser), f"{heap / 1e6:.1f} MB", nodes)


def sizes():
    site = built_site()
    files = [file for file in files_under(site) if file.name != "repetend.html"]
    for name, some in (
        ("The site", files),
        ("Its runtime", [file for file in files if "python" in file.parts[-2:]]),
    ):
        plain, packed = (
            sum(len(pack(file.read_bytes())) for file in some) / 1e6
            for pack in (bytes, gzip.compress)
        )
        print(f"{name} is {plain:.1f} MB, or {packed:.1f} MB gzipped.")
    print(f"repetend.html is {(site / 'repetend.html').stat().st_size / 1e6:.1f} MB.")


@contextlib.contextmanager
def served(data):
    book = data / "canterbury/alice29.txt"
    install_browsers()
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder)) as address,
        sync_playwright() as playwright,
    ):
        lay_out(Path(folder), book)
        yield playwright.chromium.launch(executable_path=find_chromium()), address, book


def run_long_play(data, _):
    with served(data) as setting:
        long_play(*setting)


def run(data, rounds):
    with served(data) as (browser, address, book):
        turns = [one_round(browser, address, book) for _ in range(rounds)]
        ratio_head()
        for what, own, beside, other, most, peak in [
            ("First step drawn", "drawn", "stock Pyodide ready", "stock", 0.2, "started"),
            (
                "Python ready, with our wheel",
                "ready",
                "stock Pyodide ready",
                "stock",
                0.7,
                "started",
            ),
            (
                "Next and Back at the end of alice29.txt",
                "book",
                "a short phrase",
                "phrase",
                3,
                "loaded",
            ),
            (
                "A seek to the middle of alice29.txt",
                "seek",
                "the bare generator",
                "bare",
                1.5,
                "loaded",
            ),
        ]:
            ratio_row(
                what, beside, most, [(turn[own], turn[other]) for turn in turns], turns[-1][peak]
            )
    sizes()
