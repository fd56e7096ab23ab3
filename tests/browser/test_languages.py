"""Text that runs from right to left, and a page that the browser translates."""

import pytest
from playwright.sync_api import expect

from browser.driver import script
from repetend.lessons import all_lessons
from support import typed_for

pytestmark = pytest.mark.built
WORDS = "שלום עולם, كتب שלום עולם, كتب שלום עולם,"
WORDS_SHOWN = """[...document.querySelectorAll("main, footer, header.top")]
  .map((part) => part.textContent.toUpperCase().replace(/\\s+/g, " "))"""


def drawn_runs(site):
    return site.page.locator("body").evaluate(script("drawn_order.js"))


@pytest.mark.parametrize("lesson", [lesson.name for lesson in all_lessons()])
@pytest.mark.usefixtures("unpainted")
def test_a_word_keeps_its_own_direction(site, lesson):
    more = {"with": WORDS} if lesson == "common" else {}
    site.open(lesson, text=typed_for(lesson, WORDS), words=1, step="end", **more)
    expect(site.page.locator("[data-step]")).to_be_visible()
    runs = drawn_runs(site)
    assert len(runs) > 3
    assert [run for run, drawn in runs if drawn != run[::-1]] == []


def test_a_pattern_of_letters_runs_as_the_tape_does(site):
    site.open("motifs", chapter="tiling", text="שלוםאשלוםב", step="end")
    site.says("tiling basis")
    runs = drawn_runs(site)
    assert ["שלום", "שלום"] in runs
    assert [run for run, drawn in runs if drawn != run] == []


@pytest.mark.parametrize("lesson", [lesson.name for lesson in all_lessons()])
@pytest.mark.usefixtures("unpainted")
def test_a_translated_page_keeps_no_word_of_an_earlier_step(site, lesson):
    def words_at_each_step(between):
        site.open(lesson)
        site.at_step(0)
        for step in (1, 4, 5, 8):
            site.page.evaluate(between)
            site.slide_to(step)
            yield site.page.evaluate(WORDS_SHOWN)

    untranslated = list(words_at_each_step("0"))
    assert list(words_at_each_step(script("translate.js"))) == untranslated


def test_a_translated_page_keeps_no_word_of_another_lesson(site):
    site.open("pointers", step=2)
    site.at_step(2)
    untranslated = site.page.evaluate(WORDS_SHOWN)
    site.open("denoise", step=1)
    site.at_step(1)
    site.page.evaluate(script("translate.js"))
    site.open("pointers", step=2)
    site.at_step(2)
    assert site.page.evaluate(WORDS_SHOWN) == untranslated


def test_symbols_and_code_are_not_translated(site):
    site.open("sequitur", step=30)
    site.at_step(30)
    expect(site.page.locator(".python").first).to_be_visible()
    site.page.evaluate(script("translate.js"))
    expect(site.narration).to_contain_text("TO THE INDEX")
    assert site.page.locator(".cell font, .python font").count() == 0
