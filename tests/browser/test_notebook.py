"""The player in a real JupyterLab. It is one visit, since JupyterLab is slow to start."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from browser.jupyter import Notebook, jupyter_lab

pytestmark = pytest.mark.built
CELLS = [
    'import repetend\none = repetend.show("sequitur", "abcabc", step=3)\none',
    'two = repetend.show("sequitur", data="melody", chapter="explore")\ntwo',
    'print("was at", one.step)\none.step = 12',
    # All work is now left to the view, in slices so thin that this step would take minutes.
    "repetend.notebook.kernel.PATIENCE = repetend.notebook.kernel.SLICE = -1\n"
    'repetend.show("sequitur", data="moby-dick", step=1_000_000)',
    'repetend.show("sequitur", "xyxy", chapter="explore")',
]
LOOK = """() => ["body", ".jp-Cell", "jp-button"].map((part) => {
  const { font, color, margin, boxSizing } = getComputedStyle(document.querySelector(part));
  return [font, color, margin, boxSizing];
})"""


class Player:
    def __init__(self, output):
        self.output = output
        self.narration = output.get_by_role("status", name="Narration")
        self.look = output.locator(".lesson")

    def button(self, name):
        return self.output.get_by_role("button", name=name, exact=True)

    def at_step(self, step):
        expect(self.narration).to_have_attribute("data-step", str(step))


def check_keys(book, one):
    one.button("Next step").click()
    one.at_step(4)
    # In the notebook, these would add, cut and change cells, and leave this one.
    for key in ("a", "x", "m", "1", "ArrowDown", "ArrowRight", "ArrowRight"):
        book.page.keyboard.press(key)
    one.at_step(6)
    expect(book.page.locator(".jp-CodeCell")).to_have_count(len(CELLS))
    book.cells.first.locator(".jp-InputPrompt").click()
    for key in ("ArrowRight", "End", "ArrowDown"):
        book.page.keyboard.press(key)
    expect(book.cells.first).not_to_have_class(re.compile("jp-mod-active"))
    one.at_step(6)


def check_two_keep_apart(one, two):
    two.output.get_by_role("searchbox", name="Find").press_sequentially("G3")
    expect(two.output.get_by_role("searchbox", name="Find")).to_have_value("G3")
    expect(
        two.output.get_by_role("table", name="Results").locator("tbody tr").first
    ).to_contain_text("G3")
    two.button("Watch this being made").click()
    two.button("Why it works").click()
    two.output.locator("[data-key]").first.hover()
    expect(two.output.locator("[data-lit]")).not_to_have_count(0)
    expect(one.output.locator("[data-lit]")).to_have_count(0)
    one.button("Previous step").click()
    one.at_step(5)
    expect(one.button("Code")).to_have_attribute("aria-pressed", "true")
    two.button("Back").click()
    expect(two.output.get_by_role("searchbox", name="Find")).to_have_value("G3")


def check_cancel(slow):
    expect(slow.output.get_by_role("progressbar")).to_be_visible()
    slow.button("Cancel").click()
    expect(slow.narration).to_contain_text("Cancelled")
    slow.button("Go to the start").click()
    slow.at_step(0)
    slow.button("Cancel").click()  # the counting
    expect(slow.output.get_by_role("progressbar")).to_have_count(0)


@pytest.mark.usefixtures("built")
def test_the_player_in_jupyter_lab(visit, tmp_path):
    file = tmp_path / "players.ipynb"
    with jupyter_lab(tmp_path) as (address, token):
        tab = visit(address, alone=True)
        book = Notebook(tab.page, address, token, file, CELLS)
        before = tab.page.evaluate(LOOK)
        one, two = Player(book.run(0)), Player(book.run(1))
        one.at_step(3)
        two.at_step(0)
        assert tab.page.evaluate(LOOK) == before
        check_keys(book, one)
        check_two_keep_apart(one, two)

        expect(book.run(2)).to_contain_text("was at 5")
        one.at_step(12)
        check_cancel(Player(book.run(3)))
        Player(book.run(4)).at_step(0)

        expect(one.look).to_have_css("background-color", "rgb(250, 248, 244)")
        book.command("apputils:change-theme", theme="JupyterLab Dark")
        expect(one.look).to_have_css("background-color", "rgb(20, 22, 26)")

        with tab.page.expect_response(
            lambda response: response.request.method == "PUT" and file.name in response.url
        ):
            book.command("docmanager:save")
        assert tab.faults == []
    cells = nbformat.read(file, as_version=4).cells
    assert "Step 3" in cells[0].outputs[0].data["text/html"]
    assert "<table>" in cells[4].outputs[0].data["text/html"]
