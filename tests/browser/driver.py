"""The page, found as a script or a screen reader finds it."""

import os
from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import Error, expect

from support import ROOT, spread_over

PATIENCE_MS = int(os.environ.get("REPETEND_PATIENCE", "180")) * 1000
LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
# The slider reaches a step only once the run is counted that far.
COUNTED_SLIDER = ".controls [type=range]:enabled:not([aria-valuetext$='+'])"
NO_SERVICE_WORKER = "if (navigator.serviceWorker) navigator.serviceWorker.register = async () => {}"
# The page counts a worker's silence in ticks of a second, and `tick(n)` makes n of them pass.
# Playwright's own clock would change every tab of a profile.
TICKS_ON_DEMAND = """{
  const [set, clear, running] = [setInterval, clearInterval, new Map()];
  self.setInterval = (tick, ms) => {
    const id = set(tick, ms);
    running.set(id, tick);
    return id;
  };
  self.clearInterval = (id) => (running.delete(id), clear(id));
  self.tick = (n) => {
    while (n--) for (const tick of [...running.values()]) tick();
  };
}"""
expect.set_options(timeout=PATIENCE_MS)


def script(name):
    return Path(__file__).with_name(name).read_text("utf-8").rstrip(";\n")


def new_profile(browser, **settings):
    return browser.new_context(**{"viewport": LAPTOP, "reduced_motion": "reduce"} | settings)


class Driver:
    def __init__(self, profile, url, *, may_keep_offline=False):
        """A new tab. A service worker would answer requests that a test means to spoil."""
        self.url = url
        self.page = page = profile.new_page()
        if not may_keep_offline:
            page.add_init_script(NO_SERVICE_WORKER)
        self.faults = []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", self._note_message)
        page.on("request", self.note_request)
        self.narration = page.get_by_role("status", name="Narration")
        self.input = page.get_by_role("textbox", name="Input")
        self.slider = page.get_by_role("slider", name="Step")
        self.alert = page.get_by_role("alert")

    def _note_message(self, message):
        if message.type == "error":
            self.faults.append(message.text)

    def note_request(self, request):
        if not request.url.startswith((self.url, "blob:", "data:")):
            self.faults.append(f"requested {request.url}")

    def reset(self):
        self.faults.clear()
        self.page.set_viewport_size(LAPTOP)
        if self.page.context.browser.browser_type.name == "chromium":
            self.page.emulate_media(color_scheme="light", media="screen")
        if not self._is_loaded():
            self.open("")

    def leave(self):
        """This also stops the work that Python goes on with behind a step."""
        if self._is_loaded():
            self.page.evaluate(script("follow_link.js"), None)

    def open(self, path, **values):
        query = "?" + urlencode(values, quote_via=quote) if values else ""
        self.follow(f"#/{path}{query}")

    def follow(self, link):
        if self._is_loaded():
            self.page.evaluate(script("follow_link.js"), link)
        else:
            self.page.goto(self.url + link)

    def _is_loaded(self):
        return self.page.url.partition("#")[0] == self.url

    def hold_python(self):
        """It then never starts, and the ready-made frames must do."""
        self.page.route("**/*.wasm", lambda _: None)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def picture(self, title):
        return self.page.get_by_role("region", name=title)

    def type(self, text):
        self.input.fill(text)
        self.input.press("Enter")

    def set_option(self, label, value):
        self.page.get_by_label(label, exact=True).fill(value)
        self.page.keyboard.press("Enter")

    def choose_file(self, file):
        self.page.get_by_label("Open a file").set_input_files(file)

    def download(self, button):
        with self.page.expect_download() as started:
            self.button(button).click()
        return started.value.path()

    def axe_findings(self, only=None):
        options = {"runOnly": [only]} if only else {"rules": {"target-size": {"enabled": True}}}
        options |= {"preload": False, "resultTypes": ["violations"]}
        run = script("run_axe.js")
        if (violations := self.page.evaluate(run, options)) is None:
            self.page.evaluate((ROOT / "site/node_modules/axe-core/axe.min.js").read_text("utf-8"))
            violations = self.page.evaluate(run, options)
        return [
            (item["id"], node["html"][:150], node["failureSummary"][:200])
            for item in violations
            for node in item["nodes"][:2]
        ]

    def spread(self, most):
        """Every step of the open run, or `most` of them from first to last. Explore has one."""
        self.at_step(0)
        if self._explores():
            return [0]
        self.wait_for(COUNTED_SLIDER)
        last = self.page.evaluate("slider => document.querySelector(slider).max", COUNTED_SLIDER)
        return spread_over(int(last), most)

    def slide_to(self, step):
        if not self._explores() and not self._sees(COUNTED_SLIDER, value=str(step)):
            self.page.locator(COUNTED_SLIDER).fill(str(step))
        self.at_step(step)

    def _explores(self):
        return "chapter=explore" in self.page.url

    def at_step(self, step):
        """By class, since these waits are many and a search by role reads the whole page."""
        self.wait_for(f".narration[data-step='{step}']")

    def says(self, words):
        self.wait_for(".narration", words)
        expect(self.narration).to_contain_text(words)

    def python_is(self, state):
        self.wait_for(f"html[data-python={state}]")

    def is_kept_offline(self):
        self.wait_for("html[data-offline=ready]")

    def wait_for(self, selector, words=""):
        """Playwright would look up to a second late, so it takes over only if the page gives up."""
        if not self._sees(selector, words):
            self.page.locator(selector, has_text=words or None).first.wait_for()

    def _sees(self, selector, words="", value=None):
        try:
            return self.page.evaluate(script("look_out.js"), [selector, words, value])
        except Error:  # Another document has replaced this one.
            return False
