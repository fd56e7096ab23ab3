"""What a lesson inherits in the browser by being registered."""

import json

import pytest
from playwright.sync_api import expect

from browser.driver import PHONE, script
from browser.library_sizes import without_library_sizes
from repetend.algorithms.steps import result_of
from repetend.kit.explore import Explorer
from support import CHAPTERS, cut_short, examples_of, shared_playback, spread

pytestmark = [pytest.mark.built, pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)]


def steps_of(lesson, chapter, most, example=None):
    if issubclass(chapter, Explorer):
        return [0]
    example = example or lesson.examples_for(chapter)[0]
    if lesson.most_texts and example.data:  # Shorter texts take as many steps.
        example = cut_short(example)
    return spread(shared_playback(lesson, chapter, example), most)


def worker_of(page):
    def is_ours(worker):
        return worker.url.endswith("?tested")

    if not any(map(is_ours, page.workers)):
        with page.expect_worker(is_ours):
            page.evaluate(script("start_worker.js"))
    return next(filter(is_ours, page.workers))


def test_frames_are_equal_in_pyodide_and_natively(site, lesson, chapter):
    for example in examples_of(lesson, chapter):
        playback = shared_playback(lesson, chapter, example)
        steps = spread(playback, 25)
        run = {"lesson": lesson.name, "chapter": chapter.name}
        file = list(example.text) if isinstance(example.text, bytes) else None
        run |= {"file": example.title} if file else {"text": example.text}
        asked = {"run": run | {"options": example.options}, "steps": steps, "file": file}
        frames = worker_of(site.page).evaluate(script("frames_from_worker.js"), asked)
        for step, frame in zip(steps, json.loads(frames), strict=True):
            native = json.loads(result_of(playback.frame(step))[1])
            if frame != native:
                ours, theirs = map(without_library_sizes, (native, frame))
                assert theirs == ours, (example.title, step)


def test_the_page_fits_one_screen_and_nothing_is_clipped(site, lesson, chapter):
    faults = {}
    for example in lesson.examples_for(chapter):
        source = {"data": example.data} if example.data else {"text": example.text}
        site.open(lesson.name, chapter=chapter.name, **source, **example.options)
        site.at_step(0)
        steps = steps_of(lesson, chapter, 14, example)
        faults[example.title] = site.page.evaluate(script("layout_faults.js"), steps)
        assert site.alert.count() == 0
    assert not any(faults.values()), json.dumps(faults, indent=1, ensure_ascii=False)


def test_a_laptop_has_the_options_beside_the_chapters(site, lesson, chapter):
    site.open(lesson.name, chapter=chapter.name)
    site.at_step(0)
    tabs = site.page.locator(".chapter-row nav").bounding_box()
    assert site.page.locator(".chapter-options").bounding_box()["y"] < tabs["y"] + tabs["height"]


def test_the_projector_view_fits_a_small_screen(site, lesson, chapter):
    site.page.set_viewport_size({"width": 1024, "height": 768})
    site.open(lesson.name, chapter=chapter.name, present=1)
    site.at_step(0)
    steps = steps_of(lesson, chapter, 10)
    assert site.page.evaluate(script("layout_faults.js"), steps) == []


def test_a_phone_shows_the_step_and_keeps_the_controls_in_reach(site, lesson, chapter):
    site.page.set_viewport_size(PHONE)
    site.open(lesson.name, chapter=chapter.name)
    for step in steps_of(lesson, chapter, 5):
        site.slide_to(step)
        controls = [] if issubclass(chapter, Explorer) else [site.button("Next step"), site.slider]
        for part in (site.narration, *controls):
            expect(part).to_be_in_viewport(ratio=1)
        assert site.page.evaluate(script("phone_faults.js")) == [], step
        assert site.axe_findings(only="target-size") == [], step
    site.page.get_by_role("main").evaluate("main => main.scrollTo(0, 0)")
    for tab in site.page.locator("nav [aria-current]").all():
        expect(tab).to_be_in_viewport(ratio=0.95)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing(site, lesson, chapter, theme):
    site.page.emulate_media(color_scheme=theme)
    site.open(lesson.name, chapter=chapter.name)
    for step in steps_of(lesson, chapter, 3)[-2 if theme == "dark" else 0 :]:
        site.slide_to(step)
        # The dark theme changes only the colours.
        assert site.axe_findings(only="color-contrast" if theme == "dark" else None) == []
