"""The answers about common motifs, against brute force, and what a wrong answer is told."""

import pytest

from algorithms import motif_oracle as oracle
from lessons.questioning import assert_answers_are, numbers, questions_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named

LESSON = lesson_named("common")


def asked(chapter, step, s="BANANA", t="PANAMA", **options):
    example = Example("", s, "", {"with": t, **options})
    found = questions_of(LESSON, LESSON.chapter_named(chapter), example)
    return next(question for at, question in found if at == step)


def weak_truth(example, step, question):
    s, t = example.text, example.options["with"]
    if question.case.startswith("shift"):
        _, in_s, in_t = numbers(question.scene.sentence)
        assert s[in_s] == t[in_t]
        return [str(shift) for shift in range(-len(s), len(t)) if in_s + shift == in_t]
    shift = step - len(s)
    return [oracle.merge([s[max(0, -shift) :], t[max(0, shift) :]])]


def strong_truth(example, step, question):
    strings = example.text, example.options["with"]
    motif, lists = list(oracle.weak_basis(*strings))[step // 2 - 1], oracle.motif_lists(strings, 1)
    further = {place: set() for place in lists[motif]}  # the positions of its covers' other letters
    for cover, places in lists.items():
        for offset in oracle.occurrences(motif, cover):
            added = [at for at, x in enumerate(cover) if x not in (".", spaced(motif, at - offset))]
            for side, start in places:
                further[side, start + offset] |= {str(start + at) for at in added}
    names = {f"{at} in {'st'[side]}": found for (side, at), found in further.items()}
    is_kept = motif in oracle.strong_basis(*strings)
    assert is_kept == question.case.startswith("witness")
    if is_kept:
        return [name for name, found in names.items() if not found]
    return next(found for name, found in names.items() if name in plain(question.prompt))


def spaced(motif, at):
    return motif[at] if 0 <= at < len(motif) else "."


def test_the_answers_are_those_of_the_definitions():
    assert_answers_are(weak_truth, "common", "weak")
    assert_answers_are(strong_truth, "common", "strong")


@pytest.mark.parametrize(
    ("chapter", "step", "answer", "told"),
    [
        ("weak", 1, "−2", "s has moved the wrong way"),
        ("weak", 6, "ANANA", "which holds [M] and [N]"),
        ("strong", 4, "1 in t", "The row at 1 in s has the same letter"),
        ("strong", 8, "0", "occurs only in s"),
    ],
)
def test_a_wrong_answer_is_told_why_it_fails(chapter, step, answer, told):
    assert told in plain(asked(chapter, step).judge(answer).scene.sentence)


@pytest.mark.parametrize("typed", ["3 in s", "3s", "S 3"])
def test_a_row_may_be_named_in_any_natural_way(typed):
    assert asked("strong", 4).judge(typed).right


def test_a_position_without_its_string_costs_nothing():
    assert asked("strong", 4).judge("1").unread


def test_a_merge_of_words_is_typed_as_words():
    question = asked("weak", 3, "the old man", "the young man", words="1")
    assert question.answers == ["the . man"]
    assert question.judge("the ∘  man").right
