"""The right answers, worked out from what each question shows, and some wrong ones played out."""

import math
import re
from fractions import Fraction

import repetend
from lessons.questioning import assert_answers_are, numbers, questions_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from repetend.lessons.substitute.examples import EXAMPLES, GREY_DAY, PICTURES

LESSON = lesson_named("substitute")


def shown(track):
    return "".join(placed.cell.text for placed in track.cells)


def choosing(example, step, question):
    phases = repetend.substitute(example.text)["phases"][: (step + 3) // 4]
    *earlier, covered = (sum(b - a + 1 for a, b in phase["spans"]) for phase in phases)
    if question.case.startswith("gaps"):
        assert re.search("[.-]", phases[-1]["pattern"])
        return [str(round(phases[-1]["loss"] * covered))]
    n, symbol = len(example.text) - sum(earlier), math.log2(len(set(example.text)))
    gains = {}
    for row in question.scene.pictures[1].rows:
        m, f, s, d = map(int, row.cells[2:])
        name = plain(row.cells[1])
        dashes = name.count("⋯")
        if 5 * d <= s:
            gains[name] = (s - m) * symbol - math.log2(m * f) - f * (math.log2(n) + dashes)
    best = max(gains, key=gains.get)
    assert f"gains {phases[-1]['gain']:.2f} bits" in plain(question.why)
    return [best]


def decoding(_example, _step, question):
    bits = shown(question.scene.pictures[0].tracks[-1])
    if question.case == "length":
        code = bits[: bits.index("11") + 1]
        worths = [1, 2, 3, 5, 8, 13, 21, 34, 55]
        return [str(sum(worths[at] for at, bit in enumerate(code) if bit == "1") - 1)]
    symbols = sum(len(track.cells) for track in question.scene.pictures[1].tracks) - 1
    return [str(int(bits[: symbols.bit_length()], 2))]


def on_the_line(sent, x):
    left, right = len(sent[:x].rstrip("?")) - 1, len(sent) - len(sent[x:].lstrip("?"))
    weighted = Fraction(int(sent[left]) * (right - x) + int(sent[right]) * (x - left), right - left)
    return str(int(weighted + Fraction(1, 2)))


def restoring(_example, _step, question):
    tape = question.scene.pictures[0]
    sent = shown(tape.tracks[-1])
    if question.case.startswith("grey"):
        return [on_the_line(sent, numbers(question.prompt)[0] - tape.columns[0])]
    original, filled = shown(tape.tracks[0]), sent.strip("?")
    start = sent.index(filled)
    sent = filled[0] * start + filled.ljust(len(sent) - start, filled[-1])
    return [
        str(x) for x, grey in enumerate(original) if sent[x] == "?" and on_the_line(sent, x) != grey
    ]


def test_the_motif_that_is_taken_and_what_its_gaps_hide():
    assert_answers_are(choosing, "substitute", "choose", 8)


def test_lengths_and_positions_can_be_read_from_the_screen():
    assert_answers_are(decoding, "substitute", "decode")


def test_guesses_and_misses_can_be_worked_out_from_the_screen():
    assert_answers_are(restoring, "substitute", "pictures", 5)


def test_a_motif_without_gaps_is_never_asked_about_them():
    solid = Example("", "abcdefgh1abcdefgh23abcdefgh", "", {"max-loss": "0"})
    assert repetend.substitute(solid.text, max_loss=0)["phases"]
    cases = [one.case for _, one in questions_of(LESSON, LESSON.chapters[0], solid)]
    assert not [case for case in cases if case.startswith("gaps")]


def after(chapter, example, case, answer):
    asked = questions_of(LESSON, LESSON.chapter_named(chapter), example)
    question = next(one for _, one in asked if one.case == case)
    return plain(question.judge(answer).scene.sentence)


def test_a_wrong_answer_is_told_its_slip():
    first = next(questions_of(LESSON, LESSON.chapters[0], GREY_DAY))[1]
    told = {plain(choice.label): plain(choice.why) for choice in first.choices}
    assert "over the limit of 0.2" in told["y∘∘a"]
    assert "a dash can hide more" in after("choose", EXAMPLES[0], "gaps-dash", "3")
    assert "had added 1" in after("decode", GREY_DAY, "length", "1")
    assert "Reading 4 bits would give 6" in after("decode", GREY_DAY, "position", "6")
    assert "copies one neighbour" in after("pictures", PICTURES[0], "grey", "3.2")
    assert "comes back exactly" in after("pictures", PICTURES[0], "miss", "4")
