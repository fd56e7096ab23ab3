"""Small screens. test_every_lesson.py also takes each chapter through one."""

import pytest
from playwright.sync_api import expect

from browser.driver import PHONE, script

pytestmark = pytest.mark.built
RHYME = "Pease porridge hot, pease porridge cold, pease porridge in the pot, nine days old. "
DRAWN = """(card) => [...card.querySelectorAll(".cell")]
  .map((cell) => [cell.getBoundingClientRect(), cell.textContent.trim()])
  .sort(([one], [other]) => Math.round(one.y - other.y) || one.x - other.x)
  .map(([, text]) => text).join("")"""
BOXED = """(card) => [...card.querySelectorAll(".cell")].filter((cell) => {
  const { x, y, width, height } = cell.getBoundingClientRect();
  const [across, down] = [x + width / 2, y + height / 2];
  return [...card.querySelectorAll(".box")].map((box) => box.getBoundingClientRect()).some(
    (box) => box.left < across && across < box.right && box.top < down && down < box.bottom);
}).map((cell) => cell.dataset.cell)"""


@pytest.fixture
def phone(site):
    site.page.set_viewport_size(PHONE)
    return site


def scrolls_sideways(card):
    return card.locator("picture-canvas").evaluate("box => box.scrollWidth > box.clientWidth")


@pytest.mark.parametrize("words", [0, 1])
def test_wrapped_text_is_broken_again_with_its_boxes(site, words):
    site.open("substitute", text=RHYME * (1 + words), words=words, step=2)
    site.at_step(2)
    card = site.picture("The text")
    wide = card.evaluate(DRAWN), card.evaluate(BOXED)
    assert all(wide)
    site.page.set_viewport_size(PHONE)
    assert site.page.evaluate(script("phone_faults.js")) == []
    assert not scrolls_sideways(card)
    assert (card.evaluate(DRAWN), card.evaluate(BOXED)) == wide


def test_a_range_can_be_dragged_from_one_band_to_the_next(phone):
    phone.open("denoise", chapter="range", step=0)
    phone.at_step(0)
    assert not scrolls_sideways(phone.picture("The sequence"))
    column = phone.page.locator("[data-column]").nth
    column(5).drag_to(column(30))
    expect(phone.page.get_by_label("Range", exact=True)).to_have_value("5:31")


def test_the_input_the_options_and_the_tools_fold_away(phone):
    phone.open("pointers")
    phone.at_step(0)
    settings = [phone.input, *map(phone.page.get_by_label, ("Examples", "Minimum b", "Speed"))]
    for name, parts in [("Input and options", settings), ("Tools", [phone.button("Share")])]:
        for is_open in (True, False):
            phone.button(name).click()
            expect(phone.button(name)).to_have_attribute("aria-expanded", str(is_open).lower())
            assert [part.is_visible() for part in parts] == [is_open] * len(parts)
            assert phone.axe_findings() == []


def test_an_empty_input_unfolds_its_box(phone):
    phone.open("sequitur", text="")
    phone.says("Type some text")
    expect(phone.input).to_be_in_viewport()


def test_a_short_screen_follows_the_step_but_not_away_from_the_explanation(site):
    site.page.set_viewport_size({"width": 390, "height": 520})
    site.open("motifs", chapter="regenerate", text="CACACATACATAC")
    site.slide_to(7)
    expect(site.page.locator("tr.focus")).to_be_in_viewport(ratio=1)
    site.open("sequitur", step=37)
    site.at_step(37)
    site.picture("Explanation").evaluate("card => card.scrollIntoView()")
    site.button("Next step").click()
    site.at_step(38)
    expect(site.picture("Explanation")).to_be_in_viewport()
    expect(site.picture("Hierarchy")).not_to_be_in_viewport()


@pytest.mark.parametrize("modes", [{}, {"embed": 1}, {"predict": 1}])
def test_at_four_times_zoom_the_page_scrolls_as_a_whole(site, modes):
    site.page.set_viewport_size({"width": 320, "height": 256})
    site.open("sequitur", step=30, **modes)
    site.at_step(30)
    scrolling = """[...document.querySelectorAll("html, main, .narration, .pictures")].map(
      (box) => [box.scrollWidth > box.clientWidth, box.scrollHeight > box.clientHeight + 1])"""
    assert site.page.evaluate(scrolling) == [[False, True]] + [[False, False]] * 3
    for part in (site.picture("Hierarchy"), site.narration, site.button("Next step")):
        part.evaluate("part => part.scrollIntoView({block: 'center'})")
        expect(part).to_be_in_viewport(ratio=0.99)
