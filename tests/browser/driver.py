"""The page, found as a script or a screen reader finds it."""

import os
import re
from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import expect

from support import ROOT

PATIENCE_MS = int(os.environ.get("REPETEND_PATIENCE", "180")) * 1000
LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
expect.set_options(timeout=PATIENCE_MS)


def script(name):
    return Path(__file__).with_name(name).read_text("utf-8").rstrip(";\n")


class Driver:
    def __init__(self, browser, url, **settings):
        usual = {"viewport": LAPTOP, "reduced_motion": "reduce"}
        # A service worker would answer requests that a test means to spoil.
        usual |= {"service_workers": "block"}
        self.url = url
        self.page = page = browser.new_context(**usual | settings).new_page()
        self.faults = []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", self._note_message)
        page.context.on("request", self._note_request)
        self.narration = page.get_by_role("status", name="Narration")
        self.input = page.get_by_role("textbox", name="Input")
        self.slider = page.get_by_role("slider", name="Step")
        self.alert = page.get_by_role("alert")

    def _note_message(self, message):
        if message.type == "error":
            self.faults.append(message.text)

    def _note_request(self, request):
        if not request.url.startswith((self.url, "blob:", "data:")):
            self.faults.append(f"requested {request.url}")

    def reset(self):
        self.faults.clear()
        self.page.set_viewport_size(LAPTOP)
        if self.page.context.browser.browser_type.name == "chromium":
            self.page.emulate_media(color_scheme="light", media="screen")
        if not self.page.url.startswith(self.url):
            self.open("")

    def leave(self):
        """This also stops the work that Python goes on with behind a step."""
        if self.page.url.startswith(self.url):
            self.page.evaluate(script("go_home.js"))

    def open(self, path, **values):
        self.leave()
        query = "?" + urlencode(values, quote_via=quote) if values else ""
        self.page.goto(f"{self.url}#/{path}{query}")
        if not path:
            self.page.evaluate("document.body?.removeAttribute('hidden')")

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
        if not self.page.evaluate("'axe' in self"):
            self.page.evaluate((ROOT / "site/node_modules/axe-core/axe.min.js").read_text("utf-8"))
        options = {"runOnly": [only]} if only else {"rules": {"target-size": {"enabled": True}}}
        options |= {"preload": False, "resultTypes": ["violations"]}
        found = self.page.evaluate("options => axe.run(options)", options)
        return [
            (item["id"], node["html"][:150], node["failureSummary"][:200])
            for item in found["violations"]
            for node in item["nodes"][:2]
        ]

    def slide_to(self, step):
        """The slider reaches a step only once the run is counted that far. Explore has none."""
        if "chapter=explore" in self.page.url:
            self.at_step(step)
            return
        expect(self.slider).to_have_attribute("aria-valuetext", re.compile(r"\d$"))
        self.slider.fill(str(step))
        self.at_step(step)

    def at_step(self, step):
        expect(self.narration).to_have_attribute("data-step", str(step))

    def says(self, words):
        expect(self.narration).to_contain_text(words)

    def python_is(self, state):
        self._page_has(f"data-python={state}")

    def is_kept_offline(self):
        self._page_has("data-offline=ready")

    def _page_has(self, attribute):
        """Any other `expect` would describe the whole page after each try that fails."""
        expect(self.page.locator(f"html[{attribute}]")).to_have_count(1)
