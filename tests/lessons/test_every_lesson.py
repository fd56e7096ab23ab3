"""What a lesson inherits by being registered. tests/browser has the rest."""

import json
import random

import pytest

from repetend.algorithms.steps import result_of
from repetend.frames import Frame, plain, to_json
from repetend.kit.chapter import Example
from repetend.kit.options import Settings
from repetend.playback import open_run
from support import AWKWARD, CHAPTERS, examples_of, playback_of, shared_playback, spread, typed_for

pytestmark = pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)


def frame(playback, step, view=None):
    return result_of(playback.frame(step, view))[1]


def changes_in(value):
    """Every `go` in a frame's JSON."""
    if isinstance(value, dict):
        yield from (value[key] for key in ("go", "previous", "next") if key in value)
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from changes_in(part)


def views_after(changes):
    """The view that each change leads to, and the same with bad values. None is given twice."""
    views = []
    for go in changes:
        view = {key[5:]: value for key, value in go.items() if key.startswith("view.")}
        views += view, dict.fromkeys(view, "99999"), dict.fromkeys(view, "x")
    return [view for at, view in enumerate(views) if view not in views[:at]]


def some_value(dice, option, text):
    """A value that suits the option and the text, so that the run is not refused."""
    by_name = {
        "alphabet": "".join(sorted(set(text))),
        "channel": "",
        "loss": "",
        "flip": dice.choice(["0", "0.05", "0.3"]),
        "range": f"{dice.randrange(len(text))}:{len(text)}",
    }
    if option.name in by_name:
        return by_name[option.name]
    values = [value for value, _ in getattr(option, "choices", ())]
    values = values or ["0", "1", "2", "3", "7", "0.3", "1101011", "", text[:3]]
    return dice.choice(
        [x for x in values if not Settings([option], {option.name: x}).problems] or [option.default]
    )


def check_every_step(lesson, chapter, example, kept=()):
    """Draws each in turn, as Next does. Gives the JSON of the steps that are to be kept."""
    frames = playback_of(lesson, chapter, example).frames()
    drawn = {}
    for step, one in enumerate(item for item in frames if isinstance(item, Frame)):
        sentence = plain(one.scene.sentence)
        assert sentence.endswith((".", "?")), sentence
        assert len(sentence.split()) >= 4, sentence
        assert 1 <= len(one.scene.pictures) <= 3
        if step in kept:
            drawn[step] = to_json(one)
    return drawn


def test_awkward_inputs_step_to_their_end(lesson, chapter):
    units = [("to be or not to be", {"words": "1"}), ("é\0é\0", {"bytes": "1"})]
    for text, options in [*((text, {}) for text in AWKWARD), *units]:
        second = {lesson.second.name: text[::-1]} if lesson.second else {"unknown": text}
        typed = typed_for(lesson.name, text)
        check_every_step(lesson, chapter, Example("", typed, "", options | second))


def test_every_step_is_told_and_drawn_alike_by_next_by_back_and_by_link(lesson, chapter):
    for example in examples_of(lesson, chapter):
        forwards = shared_playback(lesson, chapter, example)
        steps = spread(forwards, 13)  # every other one of those that Pyodide is compared on
        by_next = check_every_step(lesson, chapter, example, steps)
        backwards = playback_of(lesson, chapter, example)
        for step in steps:
            assert frame(forwards, step) == by_next[step]
        for step in reversed(steps):
            by_link = frame(playback_of(lesson, chapter, example), step)
            assert frame(backwards, step) == by_link == by_next[step]


def test_every_view_that_a_frame_offers_can_be_drawn(lesson, chapter):
    for example in examples_of(lesson, chapter):
        playback = shared_playback(lesson, chapter, example)
        for step in spread(playback, 4):
            for view in views_after(list(changes_in(json.loads(frame(playback, step))))[-6:]):
                assert json.loads(frame(playback, step, view))["scene"]["sentence"]


def test_seeded_inputs_and_options_step_to_their_end(lesson, chapter):
    dice, drawn = random.Random(f"{lesson.name} {chapter.name}"), 0
    for _ in range(12):
        text = "".join(
            dice.choices(dice.choice(["ab", "01", "abc ", "a.-é"]), k=dice.randint(1, 16))
        )
        options = {
            option.name: some_value(dice, option, text)
            for option in chapter.own_options()
            if dice.random() < 0.4
        }
        options |= {
            "length": "300",
            "budget": dice.choice(["40", "900", "50000"]),
            "with": text[3:] + text,
        }
        if options.get("source") == "letters":  # Its range counts letters, and not symbols.
            text += "z" * len(text)
        text = typed_for(lesson.name, text)
        playback = open_run(lesson, chapter.name, text, options, asks=True)[0]
        scenes = [json.loads(frame(playback, step))["scene"] for step in spread(playback, 9)]
        drawn += bool(scenes) and all(scene["sentence"] for scene in scenes)
    assert drawn == 12
