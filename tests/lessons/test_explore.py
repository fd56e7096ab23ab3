"""What every Explore chapter inherits, and what Sequitur and pointers find in real inputs."""

import csv
import io
import json
import random
import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.sequitur.grammar import Rule, expansion
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.engines.sequitur.finished import finished_parser
from repetend.frames import plain, to_json
from repetend.inputs.library import LIBRARY
from repetend.kit.questions import letters
from repetend.kit.tunes import notes_in, tune_of
from repetend.lessons import lesson_named
from repetend.playback import END, open_run
from support import EXPLORING, command_json, examples_of, playback_of, real_input, refusal, scenes

every_explorer = pytest.mark.parametrize(("lesson", "chapter"), EXPLORING)


def explored(lesson, source, **options):
    return open_run(lesson_named(lesson), "explore", source, options)[0]


def scene_of(playback, **view):
    return result_of(playback.scene(END, view))


def names_in(scene):
    return [plain(row.cells[0]) for row in scene.pictures[1].rows]


def rows_of(playback, **view):
    text = result_of(playback.csv(view))
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))[1:]


def first_with_results(lesson, chapter):
    runs = (playback_of(lesson, chapter, item) for item in examples_of(lesson, chapter))
    return next(run for run in runs if len(rows_of(run)) > 3)


@every_explorer
def test_it_comes_last_and_opens_on_a_real_input(lesson, chapter):
    assert lesson.chapters[-1] is chapter
    assert lesson.examples_for(chapter)[0].data in LIBRARY


@every_explorer
def test_each_order_lists_every_result_and_the_spreadsheet_follows_it(lesson, chapter):
    playback = first_with_results(lesson, chapter)
    usual, orders = rows_of(playback), scene_of(playback).pictures[1].orders
    assert len(orders) > 1
    for order, _ in orders:
        rows = rows_of(playback, order=order)
        assert sorted(rows) == sorted(usual)
        shown = names_in(scene_of(playback, order=order))
        assert all(
            row[0].lstrip("'").startswith(name.lstrip("'").rstrip("…"))
            for row, name in zip(rows, shown, strict=False)
        )


@every_explorer
def test_find_filters_and_says_when_nothing_matches(lesson, chapter):
    playback = first_with_results(lesson, chapter)
    wanted = rows_of(playback)[-1][0].lstrip("'")
    assert wanted in [row[0].lstrip("'") for row in rows_of(playback, find=wanted)]
    scene = scene_of(playback, find="<none>")
    assert "No result matches <none>." in plain(scene.sentence)
    assert scene.pictures[1].rows == rows_of(playback, find="<none>") == []


@every_explorer
def test_any_view_can_be_drawn(lesson, chapter):
    playback, dice = first_with_results(lesson, chapter), random.Random(1)
    keys = ["zoom", "zoom2", "at", "at2", "chosen", "order", "find", "results", "places", "columns"]
    values = ["0", "3", "799", "99999", "-1", "x", "0:0", "5:9", "700:100", "790:99999", "a"]
    for _ in range(60):
        view = {key: dice.choice(values) for key in dice.sample(keys, 3)}
        for lane in scene_of(playback, **view).pictures[0].lanes:
            assert 0 <= lane.first < lane.stop
            assert re.fullmatch("[0-9]{1,200}", lane.shades)
            assert all(lane.first <= first < lane.stop for first, _ in lane.marks)


@every_explorer
def test_watching_leads_to_a_step_of_another_chapter(lesson, chapter):
    example = replace(examples_of(lesson, chapter)[-1], text="abcdXabcdYabcdXab", options={})
    options = {"with": "zabcdXab"} if lesson.second else {}
    playback = open_run(lesson, "explore", example.text, options)[0]
    for row in scene_of(playback).pictures[1].rows:
        go = scene_of(playback, chosen=row.id).pictures[2].actions[0].go
        stepping = open_run(lesson, go["chapter"], example.text, options | dict(go))[0]
        assert 0 < result_of(stepping.frame(0, {"made": go["view.made"]}))[0] < END


@pytest.mark.parametrize("lesson", ["sequitur", "pointers"])
def test_a_frame_does_not_grow_with_the_input(lesson):
    genome = real_input("mitochondrion")
    short, long = (explored(lesson, genome, first=first) for first in ("4000", "0"))
    assert len(to_json(scene_of(long))) < 1.5 * len(to_json(scene_of(short)))


def test_the_places_and_the_counts_of_a_rule_are_true():
    dice = random.Random(2)
    for _ in range(40):
        text = letters(dice, "aab", dice.randint(4, 40))
        playback, parser = explored("sequitur", text), result_of(Sequitur().parse(text))

        def uses(rule, wanted):
            inner = (node.symbol for node in rule if isinstance(node.symbol, Rule))
            return sum((each is wanted) + uses(each, wanted) for each in inner)

        rules = list(parser.rules.values())
        expected = [("".join(expansion(rule)), uses(parser.start, rule)) for rule in rules]
        rows = rows_of(playback)
        assert sorted((name, int(count)) for name, _, count, _ in rows) == sorted(expected)
        assert all(text.startswith(row[0], int(at)) for row in rows for at in row[3].split())
        for result, (name, count) in enumerate(expected):
            told = plain(scene_of(playback, chosen=str(result)).sentence)
            assert told.startswith(f"Rule <{rules[result].number}> spells {name}.")
            cut = re.search(r"cuts (\d+) of those", told)
            assert count + int(cut[1] if cut else 0) == text.count(name)


@given(st.text("abc", max_size=60))
def test_the_engine_leaves_the_parser_as_the_plain_code_does(text):
    def state(parser):
        def name(symbol):
            return getattr(symbol, "number", symbol)

        rules = [parser.start, *parser.rules.values()]
        place = {node: (rule.number, at) for rule in rules for at, node in enumerate(rule)}
        bodies = [(x.number, x.uses, x.length, [name(node.symbol) for node in x]) for x in rules]
        index = [(*map(name, digram), place[node]) for digram, node in parser.index.items()]
        return bodies, index, parser.rules_made

    assert state(result_of(finished_parser(text))) == state(result_of(Sequitur().parse(text)))


def sentence_at(lesson, chapter, text, /, **view):
    playback = open_run(lesson_named(lesson), chapter, text, {})[0]
    step, frame = result_of(playback.frame(0, view))
    return plain(result_of(playback.scene(step, {})).sentence), json.loads(frame)


def test_watching_opens_the_step_that_made_it():
    assert "make rule <2> → <1>[C]" in sentence_at("sequitur", "parse", "ABCABC", made="2")[0]
    for key in ("5", "token5"):
        assert "becomes ←5×4" in sentence_at("pointers", "encode", "abcdXabcd", made=key)[0]
    assert sentence_at("sequitur", "parse", "ABCABC", made="9")[0].startswith("Done.")


@pytest.mark.parametrize(
    ("lesson", "chapter"),
    [("sequitur", "parse"), ("sequitur", "break"), ("pointers", "encode"), ("pointers", "decode")],
)
def test_the_strip_leads_to_the_step_that_reaches_a_position(lesson, chapter):
    text = letters(random.Random(1), "abcdefgh", 400)
    strip = sentence_at(lesson, chapter, text, reach="250")[1]["strip"]
    assert (strip["key"], strip["size"]) == ("reach", 400)
    assert 250 <= strip["first"] < 256
    assert "strip" not in sentence_at(lesson, chapter, text[:40])[1]


def test_elsewhere_the_strip_moves_the_close_up():
    text = letters(random.Random(1), "abcdefgh", 400)
    strip = sentence_at("pointers", "bits", text, text="250")[1]["strip"]
    assert strip["first"] <= 250 < strip["stop"]


@pytest.mark.parametrize("formula", ["=1+2", "+A1", "-2+3", "@SUM(1)", " =1+2"])
def test_a_text_does_not_become_a_formula(formula):
    ((name, *_),) = rows_of(explored("pointers", f"{formula}x{formula}y", **{"min-length": "3"}))
    assert name == f"'{formula}"


def test_names_and_set_phrases_lead_in_moby_dick():
    top = names_in(scene_of(explored("sequitur", real_input("moby-dick"), words="1")))
    assert {"Captain Ahab", "Father Mapple", "New Bedford", "SACRED TO THE MEMORY OF"} <= set(top)
    assert names_in(scene_of(explored("sequitur", real_input("moby-dick"))))[0] == "Queequeg"


def test_the_rules_of_the_tune_are_its_phrases_and_can_be_heard():
    rows = scene_of(explored("sequitur", real_input("melody"), words="1")).pictures[1].rows
    sounds = {plain(row.cells[0]): row.sound for row in rows}
    assert sounds.keys() >= {"C4 D4 E4 C4", "E4 F4 G4", "G4 A4 G4 F4 E4 C4", "C4 G3 C4"}
    assert sounds["C4 G3 C4"] == [60, 55, 60]


def test_each_note_sounds_as_it_is_read_and_prose_is_silent():
    heard = [scene.sound for scene in scenes("sequitur", "C D# | Bb3 C D#", words=1)]
    assert [note for notes in heard for note in notes] == [60, 63, 58, 60, 63]
    assert {scene.sound for scene in scenes("sequitur", "a bad cab", words=1)} == {None}
    assert notes_in(tune_of("C4 E4 G4", "characters"), 0, 8) == [60, 64, 67]
    assert tune_of("abcabc", "characters") is None


def test_the_command_and_steps_take_a_real_input_by_name():
    assert command_json("sequitur", "--data", "melody")["rules"][0] == [1, 1, 3, 3, 4, 4, 5, 5]
    assert "727 symbols" in next(repetend.steps("sequitur", data="ctcf")).sentence
    assert all(name in refusal("pointers", "--data", "whale") for name in LIBRARY)
    assert "exactly one input" in refusal("pointers", "--data", "ctcf", "--text", "a")
