"""What a lesson inherits in the browser by being registered."""

import json
import re

import pytest
from playwright.sync_api import expect

from browser.driver import script
from repetend.algorithms.steps import result_of
from support import CHAPTERS, playback_of, spread

pytestmark = [pytest.mark.built, pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)]

OVERFLOWING = """[...document.querySelectorAll("html, main, .narration")]
  .filter((box) => box.scrollWidth > box.clientWidth
    || (box.role && box.scrollHeight > box.clientHeight + 1))
  .map((box) => box.tagName)"""

TINY_TEXT = """[...document.querySelectorAll("picture-canvas :is(text, td, bdo, li)")]
  .map((text) => [text.textContent, parseFloat(getComputedStyle(text).fontSize)])
  .filter(([words, size]) => words && size < 11)"""


def comparable(frame):
    """The lengths that zlib and its kin give depend on their build."""
    text = json.dumps(frame)
    return re.sub(r"\d[\d,.]*", "0", text) if "zlib" in text and '"bars"' in text else frame


def test_frames_are_equal_in_pyodide_and_natively(site, lesson, chapter):
    for example in lesson.examples_for(chapter):
        playback = playback_of(lesson, chapter, example)
        steps = spread(playback, 25)
        run = {"lesson": lesson.name, "chapter": chapter.name}
        run |= {"text": example.text, "options": example.options}
        theirs = site.page.evaluate(script("frames_from_worker.js"), {"run": run, "steps": steps})
        for step, frame in zip(steps, json.loads(theirs), strict=True):
            native = json.loads(result_of(playback.frame(step))[1])
            assert comparable(frame) == comparable(native), (example.title, step)


def test_the_page_fits_one_screen_and_nothing_is_clipped(site, lesson, chapter):
    faults = {}
    for example in lesson.examples_for(chapter):
        site.open(lesson.name, chapter=chapter.name, text=example.text, **example.options)
        site.at_step(0)
        steps = spread(playback_of(lesson, chapter, example), 14)
        faults[example.title] = site.page.evaluate(script("layout_faults.js"), steps)
        assert site.alert.count() == 0
    assert not any(faults.values()), json.dumps(faults, indent=1, ensure_ascii=False)


def test_the_projector_view_fits_a_small_screen(site, lesson, chapter):
    site.page.set_viewport_size({"width": 1024, "height": 768})
    site.open(lesson.name, chapter=chapter.name, present=1)
    site.at_step(0)
    steps = spread(playback_of(lesson, chapter, lesson.examples_for(chapter)[0]), 10)
    assert site.page.evaluate(script("layout_faults.js"), steps) == []


def test_a_phone_keeps_the_controls_in_reach_and_does_not_scroll_sideways(site, lesson, chapter):
    site.page.set_viewport_size({"width": 390, "height": 844})
    site.open(lesson.name, chapter=chapter.name)
    for step in spread(playback_of(lesson, chapter, lesson.examples_for(chapter)[0]), 4):
        site.slide_to(step)
        for part in (site.narration, site.button("Next step"), site.slider):
            expect(part).to_be_in_viewport(ratio=1)
        assert site.page.evaluate(OVERFLOWING) == []
        assert site.page.evaluate(TINY_TEXT) == []
    for tab in site.page.locator("nav [aria-current]").all():
        expect(tab).to_be_in_viewport(ratio=0.95)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing(site, lesson, chapter, theme):
    site.page.emulate_media(color_scheme=theme)
    site.open(lesson.name, chapter=chapter.name)
    for step in spread(playback_of(lesson, chapter, lesson.examples_for(chapter)[0]), 3)[
        theme == "dark" :
    ]:
        site.slide_to(step)
        assert site.axe_findings() == []
