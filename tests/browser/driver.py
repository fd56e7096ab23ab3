"""The page, found as a script or a screen reader finds it."""

from urllib.parse import quote, urlencode

from playwright.sync_api import expect

PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS)


class Driver:
    def __init__(self, browser, url, **settings):
        usual = {"viewport": {"width": 1366, "height": 768}, "reduced_motion": "reduce"}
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
        self.open("")

    def open(self, path, **values):
        if self.page.url.startswith(self.url):
            self.page.goto(f"{self.url}#/")
            expect(self.narration).to_have_count(0)
        query = "?" + urlencode(values, quote_via=quote) if values else ""
        self.page.goto(f"{self.url}#/{path}{query}")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def picture(self, title):
        return self.page.get_by_role("region", name=title)

    def type(self, text):
        self.input.fill(text)
        self.input.press("Enter")

    def choose_file(self, file):
        self.page.get_by_label("Open a file").set_input_files(file)

    def at_step(self, step):
        expect(self.narration).to_have_attribute("data-step", str(step))

    def says(self, words):
        expect(self.narration).to_contain_text(words)

    def python_is(self, state):
        expect(self.page.locator("html")).to_have_attribute("data-python", state)
