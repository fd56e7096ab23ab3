"""The page, found as a script or a screen reader finds it."""

import os
from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import expect

from support import ROOT, spread_over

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
        self.page.context.route("**/*.wasm", lambda _: None)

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
        run = "async (options) => (await axe.run(options)).violations"
        return [
            (item["id"], node["html"][:150], node["failureSummary"][:200])
            for item in self.page.evaluate(run, options)
            for node in item["nodes"][:2]
        ]

    def spread(self, most):
        """Every step of the open run, or `most` of them from first to last. Explore has one."""
        self.at_step(0)
        if self._explores():
            return [0]
        return spread_over(int(self._counted_slider().get_attribute("max")), most)

    def slide_to(self, step):
        if not self._explores():
            self._counted_slider().fill(str(step))
        self.at_step(step)

    def _explores(self):
        return "chapter=explore" in self.page.url

    def _counted_slider(self):
        """The slider reaches a step only once the run is counted that far."""
        return self.page.locator(".controls [type=range]:not([aria-valuetext$='+'])")

    def at_step(self, step):
        """By class, since these waits are many and a search by role reads the whole page."""
        self.page.locator(f".narration[data-step='{step}']").wait_for()

    def says(self, words):
        expect(self.narration).to_contain_text(words)

    def python_is(self, state):
        self._page_has(f"data-python={state}")

    def is_kept_offline(self):
        self._page_has("data-offline=ready")

    def _page_has(self, attribute):
        """Any other `expect` would describe the whole page after each try that fails."""
        expect(self.page.locator(f"html[{attribute}]")).to_have_count(1)
