"""What a lesson inherits in the browser by being registered."""

import json
import re
from pathlib import Path

import pytest

from repetend.algorithms.work import finish
from support import CHAPTERS, playback_of, spread

pytestmark = [pytest.mark.built, pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)]


def script(name):
    return Path(__file__).with_name(name).read_text("utf-8").rstrip(";\n")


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
            native = json.loads(finish(playback.frame(step))[1])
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
