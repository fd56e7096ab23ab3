"""Predict's answers in the lesson on denoising, by the oracle and by hand."""

import re
from collections import Counter
from fractions import Fraction
from itertools import count, takewhile

import pytest

import repetend
from algorithms.denoise_oracle import Oracle
from lessons.questioning import assert_answers_are, numbers, questions_of, seeded_questions
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import lesson_named

LESSON = lesson_named("denoise")


def setup_of(chapter_name, example):
    chapter = LESSON.chapter_named(chapter_name)
    settings = Settings([*READING_OPTIONS, *chapter.own_options()], example.options)
    return chapter(LESSON.read([example.text], settings), settings).setup


def asked_at(step, chapter_name, example=None):
    chapter = LESSON.chapter_named(chapter_name)
    asked = questions_of(LESSON, chapter, example or LESSON.examples_for(chapter)[0])
    return next(question for at, question in asked if at == step)


def played_out(question, answer):
    return plain(question.judge(answer).scene.sentence)


def cells_of(table):
    return [[plain(cell) for cell in row.cells] for row in table.rows]


def shared_length(texts):
    return len(list(takewhile(lambda column: len(set(column)) == 1, zip(*texts, strict=False))))


def same_context(text, k, position):
    def context(at):
        return text[at - k : at], text[at + 1 : at + k + 1]

    return [str(at) for at in range(k, position) if context(at) == context(position)]


def decide_truth(example, step, question):
    """A decision is worked out from the tables on the screen alone."""
    noisy = setup_of("decide", example).problem.noisy
    position = numbers(question.scene.sentence)[0]
    if question.case.startswith("context"):
        return same_context(noisy, 1, position)
    _, _, *tables = question.scene.pictures
    chances, *loss = ([list(map(Fraction, row[1:])) for row in cells_of(table)] for table in tables)
    assert bool(loss) == ("loss" in example.options)
    sides = noisy[position - 1], noisy[position + 1]
    held = Counter(
        ord(b) for a, b, c in zip(noisy, noisy[1:], noisy[2:], strict=False) if (a, c) == sides
    )
    assert [int(row[1]) for row in cells_of(question.scene.pictures[1])] == [
        held[0],
        held[1],
        held.total(),
    ]
    z = ord(noisy[position])
    if question.case == "sent":
        flip = chances[1 - z][z]
        return [f"{float((held[z] - flip * held.total()) / (chances[z][z] - flip)):.2f}"]
    oracle = Oracle([], chances, loss[0] if loss else None, 0, ())
    return [str(next(n for n in count(1) if oracle.decide({**held, z: n}, z) == z))]


def naming_truth(example, step, question):
    text, k = example.text, int(example.options["k"])
    if question.case.startswith("roll"):
        digits = text[step - 1 : step - 1 + k].translate(str.maketrans("ACGT", "0123"))
        return [str(int(digits, 4) % int(example.options["modulus"]))]
    if question.case == "fork":
        return [str(shared_length(sorted(text[at:] for at in range(len(text)))[step - 2 : step]))]
    length = min(k, 2 ** ((step + 3) // 4))
    if question.case == "renamed":
        pieces = sorted({text[at : at + length] for at in range(len(text) - length + 1)})
        start = numbers(question.prompt)[-1]
        return [str(pieces.index(text[start : start + length]))]
    return [str(question.scene.pictures[0].boxes[0].span.first + length - 2 ** (step // 4))]


def range_truth(example, step, question):
    text, k = example.text, int(example.options["k"])
    if question.case.startswith("context"):
        return same_context(text, k, step + k - 1)
    start = numbers(question.scene.sentence)[-1]
    alike = [text[at:] for at in range(len(text)) if text.startswith(text[start : start + k], at)]
    return [str(shared_length(alike))]


def picture_truth(example, step, question):
    flip = Fraction(example.options["flip"])
    threshold = 2 * flip * (1 - flip) / (flip**2 + (1 - flip) ** 2)
    if question.case == "fewest":
        (others,) = numbers(plain(question.prompt).replace(",", ""))
        return [str(next(n for n in count(1) if n >= threshold * others))]
    shown = [numbers(" ".join(tile.lines)) for tile in question.scene.pictures[0].tiles]
    wanted = "changes" in plain(question.prompt)
    return [f"Context {at}" for at, *m in shown if (min(m) < threshold * max(m)) == wanted]


@pytest.mark.parametrize(
    ("chapter", "truth"),
    [
        ("decide", decide_truth),
        ("naming", naming_truth),
        ("range", range_truth),
        ("picture", picture_truth),
    ],
)
def test_the_right_answers(chapter, truth):
    assert_answers_are(truth, "denoise", chapter, inputs=10)


def test_an_estimate_is_the_charges_shown_and_those_of_the_contexts_seen_once():
    asked = set()
    for example, k, question in seeded_questions(LESSON, LESSON.chapter_named("choose-k"), 3):
        noisy, flip = setup_of("choose-k", example).problem.noisy, float(example.options["flip"])
        seen = Counter(
            (noisy[at - k : at], noisy[at + 1 : at + k + 1]) for at in range(k, len(noisy) - k)
        )
        each = flip if question.case == "l3" else -flip / (1 - 2 * flip)
        rest = float(cells_of(question.scene.pictures[1])[0][2].replace("−", "-"))
        estimate = (rest + each * list(seen.values()).count(1)) / seen.total()
        assert estimate == pytest.approx(float(question.answers[0]), abs=5e-4)
        last = next(
            one for one in question.scene.pictures[0].series if one.label in question.prompt
        )
        assert not question.judge(str(last.points[-1].y)).right
        asked.add(question.case)
    assert asked == {"l1", "l3"}


def test_the_true_loss_is_the_share_of_wrong_symbols():
    example = Example("", "", "", {"length": "1000", "max-k": "7", "flip": "0.1"})
    setup = setup_of("experiments", example)
    clean, noisy = (
        coded.translate({0: "0", 1: "1"}) for coded in (setup.clean, setup.problem.noisy)
    )
    asked = list(questions_of(LESSON, LESSON.chapter_named("experiments"), example))
    assert len(asked) > 1
    for k, question in asked:
        errors = sum(map(str.__ne__, clean, repetend.denoise(noisy, flip=0.1, k=k)["output"]))
        assert float(question.answers[0]) == pytest.approx(errors / 1000, abs=5e-4)


def test_a_wrong_estimate_is_sent_through_the_channel():
    question = asked_at(35, "decide")
    assert played_out(question, "2") == (
        "Had 2 been sent as [1], we would expect to see 2.9. But we saw 2. The count that we see "
        "has noise in it."
    )
    assert "surplus" in played_out(question, "0.7")
    assert question.judge("7/8").right


def test_a_count_that_is_too_small_or_too_large_is_weighed():
    question = asked_at(39, "decide")
    assert played_out(question, "2").endswith(
        "1.21 flipped from [0]. So DUDE would change it to [0]."
    )
    assert played_out(question, "12").endswith("But 3 are enough: DUDE is no majority vote.")


def test_slips_in_naming_are_named():
    question = asked_at(4, "naming")
    last, base, new = numbers(re.search(r": (.*?) −", plain(question.why))[1])
    assert "old digit is still in" in played_out(question, str((last * base + new) % 101))
    assert "Only the remainder" in played_out(question, str(int(question.answers[0]) + 101))
    assert "sides have changed places" in played_out(asked_at(4, "range"), "3")
