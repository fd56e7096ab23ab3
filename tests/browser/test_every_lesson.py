"""What a lesson inherits in the browser by being registered."""

import gzip
import json
from base64 import b64encode
from hashlib import sha256

import pytest
from playwright.sync_api import expect

from browser.driver import PHONE, script
from browser.library_sizes import without_library_sizes
from repetend.algorithms.steps import result_of
from repetend.kit.explore import Explorer
from support import CHAPTERS, examples_of, shared_playback, spread, spread_over

pytestmark = [pytest.mark.built, pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)]
SHARES_IN_VIEW = """(parts) => new Promise((seen) => {
  const observer = new IntersectionObserver((entries) => {
    seen(entries.map((entry) => entry.intersectionRatio));
    observer.disconnect();
  });
  for (const part of parts) observer.observe(part);
})"""


def ready_made_last_step(built, lesson, chapter, example):
    number = lesson.examples_for(chapter).index(example)
    for file in built.glob(f"assets/*/frames/{lesson.name}-{chapter.name}-{number}.bin"):
        _mains, _shared, *frames = gzip.decompress(file.read_bytes()).split(b"\n")
        return len(frames) - 1
    return None


def native_steps(built, lesson, chapter, example, most):
    """The build has made a native run of nearly every example, which need not be made again."""
    if (last := ready_made_last_step(built, lesson, chapter, example)) is not None:
        return spread_over(last, most)
    if issubclass(chapter, Explorer):
        return [0]
    return spread(shared_playback(lesson, chapter, example), most)


def worker_of(page):
    def is_ours(worker):
        return worker.url.endswith("?tested")

    if not any(map(is_ours, page.workers)):
        with page.expect_worker(is_ours):
            page.evaluate(script("start_worker.js"))
    return next(filter(is_ours, page.workers))


@pytest.mark.shares_runs
def test_frames_are_equal_in_pyodide_and_natively(site, built, lesson, chapter):
    for example in examples_of(lesson, chapter):
        playback = shared_playback(lesson, chapter, example)
        steps = spread(playback, 25)
        if example in lesson.examples_for(chapter):  # It was not cut short.
            assert ready_made_last_step(built, lesson, chapter, example) in (playback.total, None)
        run = {"lesson": lesson.name, "chapter": chapter.name}
        file = list(example.text) if isinstance(example.text, bytes) else None
        run |= {"file": example.title} if file else {"text": example.text}
        asked = {"run": run | {"options": example.options}, "steps": steps, "file": file}
        natives = [result_of(playback.frame(step))[1] for step in steps]
        asked["hashes"] = [b64encode(sha256(text.encode()).digest()).decode() for text in natives]
        others = worker_of(site.page).evaluate(script("frames_from_worker.js"), asked)
        for step, native, other in zip(steps, natives, others, strict=True):
            if other is not None:
                ours, theirs = (without_library_sizes(json.loads(text)) for text in (native, other))
                assert theirs == ours, (example.title, step)


@pytest.mark.usefixtures("unpainted")
def test_the_page_fits_one_screen_and_nothing_is_clipped(site, built, lesson, chapter):
    faults = {}
    for example in lesson.examples_for(chapter):
        source = {"data": example.data} if example.data else {"text": example.text}
        site.open(lesson.name, chapter=chapter.name, **source, **example.options)
        steps = site.spread(14)
        assert steps == native_steps(built, lesson, chapter, example, 14), example.title
        faults[example.title] = site.page.evaluate(script("layout_faults.js"), steps)
        assert site.alert.count() == 0
    assert not any(faults.values()), json.dumps(faults, indent=1, ensure_ascii=False)


def test_a_laptop_has_the_options_beside_the_tabs_and_axe_finds_nothing(site, lesson, chapter):
    site.open(lesson.name, chapter=chapter.name)
    steps = site.spread(3)
    tabs = site.page.locator(".chapter-row nav").bounding_box()
    assert site.page.locator(".chapter-options").bounding_box()["y"] < tabs["y"] + tabs["height"]
    for step in steps:
        site.slide_to(step)
        assert site.axe_findings() == [], step
    site.page.emulate_media(color_scheme="dark")  # It changes only the colours.
    for step in reversed(steps[-2:]):
        site.slide_to(step)
        assert site.axe_findings(only="color-contrast") == [], (step, "dark")


@pytest.mark.usefixtures("unpainted")
def test_the_projector_view_fits_a_small_screen(site, lesson, chapter):
    site.page.set_viewport_size({"width": 1024, "height": 768})
    site.open(lesson.name, chapter=chapter.name, present=1)
    assert site.page.evaluate(script("layout_faults.js"), site.spread(10)) == []


def test_a_phone_shows_the_step_and_keeps_the_controls_in_reach(site, lesson, chapter):
    site.page.set_viewport_size(PHONE)
    site.open(lesson.name, chapter=chapter.name)
    in_reach = site.narration.or_(site.button("Next step")).or_(site.slider)
    whole = [1] if issubclass(chapter, Explorer) else [1, 1, 1]
    for step in site.spread(5):
        site.slide_to(step)
        assert site.page.evaluate(script("phone_faults.js")) == [], step
        assert in_reach.evaluate_all(SHARES_IN_VIEW) == whole, step
        assert site.axe_findings(only="target-size") == [], step
    site.page.get_by_role("main").evaluate("main => main.scrollTo(0, 0)")
    for tab in site.page.locator("nav [aria-current]").all():
        expect(tab).to_be_in_viewport(ratio=0.95)
