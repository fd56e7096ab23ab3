import bz2
import lzma
import random
import re
import zlib

import pytest

import repetend
from repetend.algorithms.compare import compare
from repetend.algorithms.sequitur.stream import grammar_bits
from repetend.algorithms.steps import result_of
from repetend.api.compare import measure
from repetend.engines.standard import COMPRESSORS
from repetend.frames import plain
from repetend.inputs import Text
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from repetend.lessons.compare.drawing import cutting_of
from repetend.playback import END, open_run
from support import real_input, scenes, sentences


def test_compare_reports_the_real_streams():
    text = "gate 7 is open;gate 12 is open;gate 9 is open;"
    grammar = grammar_bits(repetend.sequitur(text)["rules"], sorted(set(text)))
    assert {item["name"]: item["bits"] for item in repetend.compare(text)["methods"]} == {
        "fixed-length": 4 * len(text),
        "pointers": repetend.pointers(text)["bits"],
        "sequitur": len(grammar),
        "substitute-lossless": repetend.substitute(text, lossless=True)["bits"],
        "substitute-lossy": repetend.substitute(text)["bits"],
        "zlib": 8 * len(zlib.compress(text.encode(), 9)),
        "bz2": 8 * len(bz2.compress(text.encode())),
        "lzma": 8 * len(lzma.compress(text.encode())),
    }


def test_a_method_past_its_limit_is_left_out_and_the_others_run():
    result = repetend.compare("abc" * 33_334)
    assert result["left_out"] == ["substitute-lossless", "substitute-lossy"]
    assert len(result["methods"]) == 6


def test_a_long_text_gets_its_two_rows_of_motifs():
    text = "abcdefgh" * 626
    rows = {row["name"]: row for row in repetend.compare(text)["methods"]}
    assert rows["substitute-lossless"]["bits"] < rows["fixed-length"]["bits"] / 4
    assert not rows["substitute-lossy"]["complete"]
    told = " ".join(sentences("compare", text))
    assert "only likely motifs" in told
    assert "budget" not in told


@pytest.mark.parametrize(
    ("title", "winner", "told"),
    [
        ("The first page of Moby-Dick", "zlib", "zlib wins"),
        ("A varying field", "Motifs, lossless", "Motifs win"),
        ("A run", "Pointers", "Pointers win"),
        ("A rhyme", "Sequitur", "Sequitur wins"),
        ("Random DNA", "fixed-length", "The fixed-length code wins"),
        ("Counting in threes", "lzma", "lzma wins"),
        ("A chapter's worth of Moby-Dick", "bz2", "bz2 wins"),
    ],
)
def test_each_method_wins_the_example_that_says_so(title, winner, told):
    lesson = lesson_named("compare")
    offered = [*lesson.examples_for(lesson.chapters[0]), *lesson.real_examples]
    example = next(item for item in offered if item.title == title)
    source = real_input(example.data) if example.data else example.text
    scene = result_of(open_run(lesson, None, source, example.options)[0].scene(END, {}))
    bars = {plain(bar.label): bar.value for bar in scene.pictures[1].bars}
    lossy = bars.pop("Motifs, lossy")
    assert [name for name, bits in bars.items() if bits == min(bars.values())] == [winner]
    assert (lossy < bars[winner]) == (title == "A varying field")
    assert told in example.watch


@pytest.mark.parametrize("text", ["a", "aaab", "abcdXabcdYabcd", "gate 7 is open;gate 12 is open;"])
def test_the_working_adds_up_to_the_bars(text):
    opening, _, *ours = scenes("compare", text)[:6]
    for at, scene in enumerate(ours, 1):
        *parts, total = (int(re.findall(r"(\d+) bit", line)[-1]) for line in scene.working)
        assert sum(parts) == total == scene.pictures[1].bars[at].value
        assert min(parts) >= 0
    terms = re.findall(r"(\d+\.\d) bits", plain(opening.working))
    assert sum(map(float, terms)) == pytest.approx(repetend.compare(text)["entropy"], abs=0.1)


def seeded(count):
    dice = random.Random(1)
    return [
        letters(dice, dice.choice(["a", "ab", "abcd"]), dice.randint(1, 12)) for _ in range(count)
    ]


def test_the_twins_measure_what_the_plain_code_does():
    def state(events):
        return [(type(item), item.method, item.bits, cutting_of(item)) for item in events]

    for text in ["", "abcdXabcdYabcd", *seeded(25)]:
        plain = compare(text, "", text.encode(), COMPRESSORS)
        assert state(result_of(measure(Text(text), 10**7))) == state(plain), text


def test_the_verdict_names_a_tie_and_is_right_about_the_entropy():
    ties = 0
    for text in ["a" * 13, "abcdefgh" * 2, *seeded(20)]:
        result, told = repetend.compare(text), sentences("compare", text)
        exact = [item["bits"] for item in result["methods"] if not item["lost"]]
        assert f"at {min(exact)} bit" in told[-1]
        assert ("smallest are" in told[-1]) == (exact.count(min(exact)) > 1)
        assert ("beats the entropy" in told[-1]) == (min(exact) < result["entropy"])
        ties += "smallest are" in told[-1]
    assert ties


def test_no_sentence_denies_an_overlap_or_takes_a_spent_budget_for_an_answer():
    assert sentences("compare", "aaa")[3].startswith("No digram occurs twice without overlapping.")
    told = sentences("compare", "abcabxabcaby", budget=1)
    assert "No motif is worth taking" not in told[4]
    assert "budget" in told[4]


def test_a_row_that_this_python_lacks_says_so(monkeypatch):
    monkeypatch.setitem(COMPRESSORS, "lzma", None)
    assert (
        sentences("compare", "ab")[8]
        == "lzma is left out, because this Python was built without it."
    )
