import re

import pytest

from repetend.algorithms.work import finish
from repetend.frames import plain
from repetend.lessons import lesson_named
from repetend.playback import open_run
from support import data_file, scenes, sentences


def invariants(scene):
    return [(plain(note.text), note.mark) for note in scene.status.notes]


def test_each_invariant_is_shown_broken_and_then_mended():
    seen = [note for scene in scenes("sequitur", "ABCABC") for note in invariants(scene)]
    for broken, mended in [
        ("Digram uniqueness: [A][B] occurs twice", "Digram uniqueness: mended"),
        ("Rule utility: <1> is used only once", "Rule utility: mended"),
    ]:
        assert seen.index((broken, "bad")) < seen.index((mended, "good"))


def test_the_examples_use_every_line_of_the_pseudocode():
    lesson = lesson_named("sequitur")
    lines = {scene.line for item in lesson.examples for scene in scenes("sequitur", item.text)}
    assert lines == set(lesson.chapters[0].pseudocode)


@pytest.mark.parametrize(
    ("text", "without", "harm"),
    [
        ("ABCABC", "utility", "is used only once and stays"),
        ("baaab", "overlap", "S spells baaaa, not baaa"),
        ("abxabyab", "whole-rule", "only another name"),
    ],
)
def test_a_broken_run_names_the_step_that_went_wrong(text, without, harm):
    told = sentences("sequitur", text, "break", without=without)
    step = int(re.search(r"went wrong at step (\d+)", told[-1])[1])
    assert harm in told[step]


def test_a_broken_run_says_when_the_check_was_not_needed():
    assert "never needed" in sentences("sequitur", "abab", "break", without="overlap")[-1]


def test_a_frame_does_not_grow_with_the_input():
    book = data_file("canterbury/alice29.txt").read_bytes()
    playback = open_run(lesson_named("sequitur"), None, book, {})[0]
    early, late = (len(finish(playback.frame(step))[1]) for step in (2_000, 400_000))
    assert late < 2 * early
