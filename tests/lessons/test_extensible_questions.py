"""What Predict asks about cells and their growth, checked with regular expressions."""

import random
import re
from itertools import islice, product

import pytest

from algorithms.extensible_oracle import most_apart
from lessons.questioning import assert_answers_are, numbers, pointed_at, questions_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named

LESSON = lesson_named("extensible")
GAPS = ("", "∘", "∘∘", "⋯")


def spans(pattern, text):
    expression = re.compile(pattern.replace("∘", ".").replace("⋯", ".{1,2}"))
    return {
        (found.start(), last)
        for found in re.finditer(f"(?={expression.pattern})", text)
        for last in range(found.start(), len(text))
        if expression.fullmatch(text, found.start(), last + 1)
    }


def starts(pattern, text):
    return {first for first, _ in spans(pattern, text)}


def about_cells(example, _step, question):
    text, prompt = example.text, plain(question.prompt)
    if question.case == "cell":
        first, last = numbers(prompt)
        return [text[first] + "∘" * (last - first - 1) + text[last]]
    if question.case == "saved":
        return [
            a + gap + b
            for a, gap, b in product(set(text), GAPS[1:3], set(text))
            if len(starts(a + gap + b, text)) == 1 < len(starts(f"{a}⋯{b}", text))
        ]
    return [", ".join(map(str, sorted(starts(re.search(".⋯.", prompt)[0], text))))]


def inner_moves(pattern, text):
    for gap in re.finditer("[∘⋯]+|(?<=[a-z])(?=[a-z])", pattern):
        fills = map("".join, product(GAPS, set(text), GAPS))
        for middle in (*fills, *(GAPS[1:3] if gap[0] == "⋯" else ())):
            yield pattern[: gap.start()] + middle + pattern[gap.end() :]


def cuts_on_left(letter, gap, pattern, text):
    widths = (1, 2) if gap == "⋯" else (len(gap),)
    moved = [
        [at for at in (start - 1 - width for width in widths) if at >= 0 and text[at] == letter]
        for start in starts(pattern, text)
    ]
    return all(moved) and len(set().union(*moved)) == sum(map(len, moved))


def reached(question):
    return re.search(r"reached (\S+),", plain(question.scene.sentence))[1]


def about_growth(example, _step, question):
    text, pattern, apart = example.text, reached(question), "apart" in example.options
    links = list(product(GAPS, set(text)))
    if question.case == "join":
        joins = {pattern[-1] + gap + x: pattern + gap + x for gap, x in links}
        return [
            cell
            for cell, join in joins.items()
            if (most_apart(spans(join, text)) if apart else len(starts(join, text))) >= 2
        ]
    own = spans(pattern, text)
    free = [move for move in inner_moves(pattern, text) if spans(move, text) == own]
    lefts = [x + gap + pattern for gap, x in links if cuts_on_left(x, gap, pattern, text)]
    return free + ([] if apart else lefts) or ["no"]


def asked(chapter, text, step, **options):
    found = questions_of(LESSON, LESSON.chapter_named(chapter), Example("", text, "", options))
    return next(question for at, question in found if at == step)


def test_the_answers_about_cells():
    assert_answers_are(about_cells, "extensible", "cells", 8)


def test_the_answers_about_growth():
    assert_answers_are(about_growth, "extensible", "grow", 4)


def test_with_apart_joins_count_occurrences_apart_and_nothing_is_cut_on_the_left():
    cases = set()
    for text in ("xabxabx", "abcadbca", "abaabaab"):
        example = Example("", text, "", {"apart": "1"})
        for step, question in questions_of(LESSON, LESSON.chapter_named("grow"), example):
            assert set(question.answers) == set(about_growth(example, step, question))
            cases.add(question.case)
    assert {"join", "stays", "fill"} <= cases


def test_every_move_that_does_not_cut_is_played_out():
    chapter = LESSON.chapter_named("grow")
    example = LESSON.invented(chapter, random.Random(1))
    cuts = (one for _, one in questions_of(LESSON, chapter, example) if one.case != "join")
    for question in islice(cuts, 2):
        pattern = reached(question)
        lefts = (x + gap + pattern for gap, x in product(GAPS, set(example.text)))
        for move in {*sorted(inner_moves(pattern, example.text))[::5], *lefts}:
            assert bool(question.judge(move).scene) == (move not in question.answers)


@pytest.mark.parametrize(
    ("chapter", "text", "step", "answer", "told"),
    [
        ("cells", "abcadbca", 3, "a...a", "ends at 4, and not at 3"),
        ("cells", "abcadbca", 3, "a-a", "Dashes come later"),
        ("cells", "abcadbca", 19, "a.b", "ab cannot help"),
        ("cells", "abcadbca", 25, "0 and 3", "side by side"),
        ("grow", "abcadbca", 1, "c.d", "It loses the start 5. Its [d] would fall outside"),
        ("grow", "abcadbca", 4, "a.ca", "fails for the one at 6. It needs [a] at 4"),
        ("grow", "abcadbca", 6, "a-ca", "lies in this very branch"),
        ("grow", "abcadbca", 6, "a.c", "It needs [c] at 5, but the text has [b] there"),
    ],
)
def test_a_wrong_answer_is_told_where_it_fails(chapter, text, step, answer, told):
    assert told in plain(asked(chapter, text, step).judge(answer).scene.sentence)


def test_starts_that_meet_are_no_reason_to_cut():
    asking = questions_of(LESSON, LESSON.chapter_named("grow"), Example("", "xyaazb", ""))
    question = next(one for _, one in asking if reached(one) == "a⋯b")
    assert "2 and 3 meet, at 0" in plain(question.judge("x-a-b").scene.sentence)


def test_a_pattern_may_be_typed_in_each_natural_way():
    assert all(asked("grow", "abzdabyxd", 1).judge(x).right for x in ("b-d", " b ⋯ d", "ab-d"))
    words = asked("cells", "to be or not to be", 3, words="1")
    assert all(words.judge(typed).right for typed in ("to . . not", "to..not", "to ∘∘ not"))
    assert all(asked("cells", "a b c", 3).judge(typed).right for typed in ("a.. ", "a∘∘␣"))


def test_two_free_moves_at_once_are_not_counted_wrong():
    assert asked("grow", "xabcydxabczwdab", 7).judge("xabc-d").unread


def test_every_cell_of_the_scan_can_be_pointed_at():
    assert len(pointed_at(asked("cells", "abcadbca", 19).scene)) == 15


def test_pointing_at_a_letter_adds_it_and_pointing_at_a_dash_tightens_it():
    assert set(pointed_at(asked("grow", "abzdabyxd", 1).scene)) == {
        "bz",
        "b⋯d",
        "b∘∘a",
        "by",
        "b∘x",
    }
    assert {"b∘a", "bca", "ab⋯a"} <= set(pointed_at(asked("grow", "abcadbca", 9).scene))


def test_a_prompt_that_leaves_the_cut_open_does_not_give_it_away():
    cut, uncut = (plain(asked("grow", "abcadbca", step).prompt) for step in (5, 6))
    assert cut.replace("b∘a", "a⋯c") == uncut
    assert "is cut." in plain(asked("grow", "abcadbca", 4).prompt)
