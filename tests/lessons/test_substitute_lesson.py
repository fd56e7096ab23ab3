"""What the lesson on substitution says is true."""

import json
import random
import re

import pytest

import repetend
from algorithms import extensible_oracle as oracle
from repetend.algorithms.steps import result_of
from repetend.frames import plain
from repetend.lessons import lesson_named
from repetend.lessons.substitute.examples import NOTICES, PICTURES, RAMP
from repetend.playback import open_run
from support import scenes, sentences

LESSON = lesson_named("substitute")
EXAMPLES = {example.title: example for example in (*LESSON.examples, *PICTURES)}
DICE = random.Random(6)
SEEDED = [
    "".join(DICE.choices(["abcde", "abxde", "abxyde", "fgfgf", "gf", "q"], k=6)) for _ in range(12)
]


def story(title, chapter=None):
    example = EXAMPLES[title]
    return sentences("substitute", example.text, chapter, **example.options)


def figures(text):
    return [float(x.replace(",", "")) for x in re.findall(r"\d[\d,]*(?:\.\d+)?", text)]


def matches(pattern, text):
    expression, places = re.compile(pattern.replace("-", ".{1,2}")), range(len(text))
    return [[a, b] for a in places for b in places if expression.fullmatch(text[a : b + 1])]


def test_a_phase_counts_what_it_keeps_drops_and_hides():
    drops = set()
    for text in SEEDED:
        for phase in repetend.substitute(text)["phases"][:1]:
            _, _, chosen, placed, *_ = sentences("substitute", text)
            covered, saved, cost, gain = figures(chosen)
            assert covered == sum(last - first + 1 for first, last in phase["spans"])
            assert gain == round(phase["gain"], 2) == round(saved - cost, 2)
            dropped = len(matches(phase["pattern"], text)) - len(phase["spans"])
            counts = len(phase["spans"]), dropped, round(covered * phase["loss"])
            assert figures(placed) == [count for count in counts if count]
            assert ("is dropped" in placed, "are dropped" in placed) == (dropped == 1, dropped > 1)
            drops.add(min(dropped, 1))
    assert drops == {0, 1}


@pytest.mark.parametrize("text", ["abcdabcdab", "abxcdabycd", "abcabcabcab"])
def test_a_whole_count_of_candidates_is_that_of_the_definitions(text):
    motifs = oracle.maximal_motifs(text, 2, 2, False) | oracle.maximal_motifs(text, 2, 0, False)
    count = sum(any(first > spans[0][1] for first, _ in spans) for spans in motifs.values())
    options = {"max_loss": 1, "scheme": "dictionary", "dictionary_size": 2}
    assert sentences("substitute", text, **options)[1].startswith(
        f"Phase 1 finds {count} candidate"
    )


def test_a_count_that_leaves_candidates_out_says_so():
    for text, options, words in [
        ("xyaaaaaaaz,xyaaaaaaaaz", {}, "finds at least"),
        (NOTICES, {"budget": 50}, "allows no full search"),
    ]:
        first = scenes("substitute", text, **options)[1]
        assert words in plain(first.sentence)
        assert first.pictures[1].title == "Some candidates"
    prose = EXAMPLES["No limit on loss"].text
    assert scenes("substitute", prose, max_loss=1)[1].pictures[1].title == "The best candidates"


@pytest.mark.parametrize(
    ("text", "inexact"), [("xyaaaaaaaz,xyaaaaaaaaz", False), ("abcdefg" * 800, True)], ids=[0, 1]
)
def test_the_code_pane_owns_up_to_the_heuristic(text, inexact):
    first = json.loads(result_of(open_run(LESSON, "choose", text, {})[0].frame(1))[1])
    assert (first["source"]["twin"], "inexact" in first["source"]) == (True, inexact)
    assert ("likely motifs" in str(first["scene"]["sentence"])) == inexact


@pytest.mark.parametrize("title", ["Notices", "Notices, lossless", "Notices, by dictionary"])
def test_the_terms_of_a_gain_add_up_in_the_table_and_in_the_working(title):
    chosen = scenes("substitute", NOTICES, **EXAMPLES[title].options)[2]
    saved, *costs, gain = figures(plain(chosen.working[-1]))
    assert round(saved - sum(costs), 2) == gain == figures(plain(chosen.sentence))[-1]
    assert [figures(row.cells[-1])[0] for row in chosen.pictures[2].rows] == [saved, *costs, gain]


def test_the_working_derives_each_field_s_value_or_width():
    seen = set()
    for scene in scenes("substitute", "xy" + NOTICES, "decode")[1:-1]:
        told, last = plain(scene.sentence), plain(scene.working[-1:])
        if code := re.search(r"Fibonacci code of (\d+)", told):
            assert sum(figures(last)[1:]) == int(code[1])
            seen.add("value")
        elif "fewer would not do" in last:
            choices, bits, most = figures(last)
            assert most / 2 < choices <= most == 2**bits == 2 ** len(told.split()[2])
            seen.add("width")
    assert seen == {"value", "width"}


def test_a_tie_is_called_a_tie():
    assert "a tie, and abcde sorts first" in story("A later phase gains more")[1]


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (NOTICES, {"budget": 50}, "With no full search"),
        (NOTICES, {"scheme": "dictionary", "dictionary_size": 1}, "The dictionary is full"),
        ("aaaa", {}, "With one letter"),
        ("abcd", {}, "No candidate is left"),
        ("a1b2c3d4e,a5b6c7d8e", {}, "loses 8 of 18 symbols, which is over the limit"),
        ("abxab", {}, "costs more than it saves"),
        ("abcdabcd", {"scheme": "dictionary", "dictionary_size": 64}, "saves just what it costs"),
    ],
)
def test_the_reason_for_stopping(text, options, words):
    assert words in sentences("substitute", text, **options)[-1]


@pytest.mark.parametrize("example", LESSON.examples, ids=lambda example: example.title)
def test_the_last_figures_add_up_and_are_those_of_the_bars(example):
    last = scenes("substitute", example.text, "decode", **example.options)[-1]
    *_, whole, gains, estimate, real = figures(plain(last.sentence))
    assert whole - gains == estimate
    assert [bar.value for bar in last.pictures[1].bars[1:4]] == [whole, estimate, real]
    assert f"about {gains:.0f} bits" in story(example.title)[-1]


def test_the_decoder_s_loop_is_on_screen_and_g_is_said_to_charge_for_lengths():
    steps = list(repetend.steps("substitute", chapter="decode"))
    assert "text[position:position] = piece" in steps[-1].code
    why = " ".join(LESSON.chapter_named("decode").why)
    assert "charges log |m|" in why
    assert "log f" in why


def test_one_bit_is_singular():
    for title in ("Notices", "Notices, by dictionary"):
        told = " ".join(story(title, "decode"))
        assert re.search(r"The bit [01] ", told)
        assert not re.search(r"The bits [01] |The bit [01]{2}", told)
    assert "1 bits" not in sentences("substitute", "a", "decode", scheme="dictionary")[-1]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"budget": 50}, "The budget ran out"),
        ({"scheme": "dictionary", "dictionary_size": 1}, "The dictionary is full"),
    ],
)
def test_a_picture_says_why_no_more_motifs_are_taken(options, words):
    told = sentences("substitute", RAMP, "pictures", max_loss=0.5, **options)
    assert next(one for one in told if "The decoder" in one).startswith(words)


def test_a_row_with_no_known_pixel_draws_no_line():
    told = " ".join(sentences("substitute", " ".join("123045671238456712394567"), "pictures"))
    assert "no known pixel" in told
    assert "Straight lines" not in told


def test_a_picture_that_loses_nothing_says_so():
    told = sentences("substitute", "0123456 0123456", "pictures")
    assert told[1].endswith("loses no pixel.")
    assert told[2].endswith("gets back every pixel.")
    assert told[-1].startswith("No pixel was lost")


def test_the_examples_of_text_show_what_their_notes_promise():
    assert "gate␣⋯␣is" in story("Notices")[1]
    assert "will be lost" in story("Notices")[3]
    assert figures(story("Notices, lossless")[2])[-1] < figures(story("Notices")[2])[-1]
    assert "one pointer" in story("Notices, by dictionary")[4]
    *_, lost, total = figures(story("No limit on loss")[-1])
    assert lost > 0.4 * total
    assert "would overlap" in story("Overlaps")[3]
    later = story("A later phase gains more")
    assert figures(later[6])[-1] > figures(later[2])[-1]


def test_the_pictures_show_what_their_notes_promise():
    missed = {}
    for example in (one for one in PICTURES if not one.data):
        last = story(example.title, "pictures")[-1]
        assert "budget" not in last
        lost, exact, total, *_ = figures(last)
        missed[example.title] = (total - exact) / lost
        assert example.title != "A noisy ramp" or 2 * lost == total
    assert missed["A noisy ramp"] < 0.2
    assert missed["A lit pillar"] > 0.5
    assert missed["Two flights of steps"] > 0.5
