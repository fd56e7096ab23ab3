import json
import random
import re

import pytest

from repetend.algorithms.sequitur.broken import WithoutOverlapCheck
from repetend.algorithms.sequitur.events import Replaced
from repetend.algorithms.sequitur.grammar import expansion
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.frames import plain
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from repetend.playback import open_run
from repetend.playback.outline import outline_of
from support import command, data_file, scenes, sentences


def invariants(scene):
    return [(plain(note.text), note.mark) for note in scene.status.notes]


def test_each_invariant_is_shown_broken_and_then_mended():
    seen = [note for scene in scenes("sequitur", "ABCABC") for note in invariants(scene)]
    for broken, mended in [
        ("Digram uniqueness: [A][B] occurs twice", "Digram uniqueness: mended"),
        ("Rule utility: <1> is used only once", "Rule utility: mended"),
    ]:
        assert seen.index((broken, "bad")) < seen.index((mended, "good"))


def test_the_examples_reach_every_event_but_the_rarest():
    outline = outline_of(Sequitur().parse)
    examples = [item.text for item in lesson_named("sequitur").examples]
    seen = {type(event).__name__ for text in examples for event in Sequitur().parse(text)}
    assert seen >= outline.yields.keys() - {"Shifted"}


def test_the_replacement_that_spoils_the_text_says_so():
    dice, spoilt = random.Random(1), 0
    for text in ["baaab", *(letters(dice, "aab", 12) for _ in range(40))]:
        parser = WithoutOverlapCheck()
        told = sentences("sequitur", text, "break", without="overlap")[1:]
        for event, sentence in zip(parser.parse(text), told, strict=False):
            if isinstance(event, Replaced):
                is_same = "".join(expansion(parser.start)) == text[: parser.start.length]
                assert ("It spells the same text" in sentence) == is_same, (text, sentence)
                spoilt += not is_same
    assert spoilt > 20


def test_no_sentence_denies_a_digram_that_repeats_by_overlapping():
    last = scenes("sequitur", "ababccc")[-1]
    assert "No digram occurs twice without overlapping" in plain(last.sentence)
    assert invariants(last)[0] == ("Digram uniqueness: holds", "good")


def test_the_steps_and_the_grammar_under_them_share_one_numbering():
    _, output, _ = command("sequitur", "--text", "ABCABC", "--steps")
    assert "make rule <2>" in output
    assert "\nS → <2> <2>\n<2> → [A] [B] [C]\n" in output
    _, output, note = command("sequitur", "--text", "ABCABC", "--steps", "--json")
    assert json.loads(output)["rules"] == [[1, 1], ["A", "B", "C"]]
    assert "The steps number the rules as they are made" in note


@pytest.mark.parametrize(
    ("text", "without", "harm"),
    [
        ("ABCABC", "utility", "is used only once and stays"),
        ("baaab", "overlap", "S spells baaaa, not baaa"),
        ("abxabyab", "whole-rule", "only another name"),
        ("abab", "early-ban", "nothing is ever replaced"),
        ("xabcabc", "twice-ban", "its own twin"),
    ],
)
def test_a_broken_run_names_the_step_that_went_wrong(text, without, harm):
    told = sentences("sequitur", text, "break", without=without)
    step = int(re.search(r"harm was found at step (\d+)", told[-1])[1])
    assert harm in told[step]


def test_a_broken_run_says_when_the_check_was_not_needed():
    assert "never needed" in sentences("sequitur", "abab", "break", without="overlap")[-1]


@pytest.mark.parametrize(
    ("without", "struck", "told"),
    [
        ("utility", ["If a rule is now used only once, inline it"], "used only once and stays"),
        ("overlap", ["if it overlaps its twin, leave it"], "Can one rule stand for both?"),
        ("whole-rule", ["if the twin is a whole rule, reuse that rule"], "the start of rule <1>"),
        ("early-ban", [], "Can one rule stand for both?"),
        ("twice-ban", ["If the one on its right ends S, leave it for later"], "a second time"),
    ],
)
def test_a_broken_run_strikes_out_its_check_and_skips_to_where_it_matters(without, struck, told):
    lesson = lesson_named("sequitur")
    examples = lesson.chapter_named("break").examples
    text = next(item.text for item in examples if item.options["without"] == without)
    playback = open_run(lesson, "break", text, {"without": without})[0]
    step, frame = result_of(playback.frame(0, {"made": "difference"}))
    assert told in sentences("sequitur", text, "break", without=without)[step]
    listings = json.loads(frame)["source"]["listings"]
    parts = [part for listing in listings for part in listing["parts"]]
    assert [part["words"] for part in parts if part.get("off")] == struck


def test_a_frame_does_not_grow_with_the_input():
    book = data_file("canterbury/alice29.txt").read_bytes()
    playback = open_run(lesson_named("sequitur"), None, book, {})[0]
    early, late = (len(result_of(playback.frame(step))[1]) for step in (2_000, 400_000))
    assert late < 2 * early


def test_a_grammar_that_spells_too_much_is_not_drawn_over_the_unread_input():
    steps = scenes("sequitur", "baaab", "break", without="overlap")
    assert [plain(track.label) for track in steps[12].pictures[0].tracks] == ["Rule S", "Input"]
    _, spelt, read = steps[16].pictures[0].tracks
    assert [(one.cell.text, one.cell.mark) for one in spelt.cells][3:] == [("a", ""), ("a", "bad")]
    assert (read.cells[4].cell.text, read.cells[4].cell.mark) == ("b", "unread")
    assert {edge.child for edge in steps[16].pictures[0].edges} == {one.id for one in spelt.cells}
