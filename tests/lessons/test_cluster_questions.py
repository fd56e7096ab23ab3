"""What Predict asks about distances, trees and matches, checked against Sequitur's sizes."""

import functools
import re
from itertools import combinations, product
from statistics import fmean

import pytest

import repetend
from lessons.questioning import assert_answers_are, pointed_at, questions_of
from repetend.frames import plain
from repetend.lessons import lesson_named
from repetend.lessons.cluster.narration import named
from support import examples_of

LESSON = lesson_named("cluster")


@functools.cache
def size(text):
    return repetend.sequitur(text)["size"]


def distance(x, y):
    return (size(x + y) - min(size(x), size(y))) / max(size(x), size(y))


def texts_of(example):
    return dict(line.split(": ") for line in example.text.splitlines())


def about_pair(example, _step, question):
    x, y = texts_of(example).values()
    if question.case == "saving":
        return [str(size(x) + size(y) - size(x + y))]
    return [f"{distance(x, y):.3f}"]


def about_tree(example, step, question):
    texts = list(texts_of(example).values())
    groups = [[at] for at in range(len(texts))]

    def mean(pair):
        squares = (distance(texts[min(ends)], texts[max(ends)]) for ends in product(*pair))
        return round(fmean(squares), 12)

    for _ in range(step - len(texts)):
        one, other = min(combinations(groups, 2), key=mean)
        one += other
        groups.remove(other)
    least = min(map(mean, combinations(groups, 2)))
    if question.case.startswith("mean"):
        return [f"{least:.3f}"]
    return [f"{a[0] + 1},{b[0] + 1}" for a, b in combinations(groups, 2) if mean((a, b)) == least]


def about_match(example, step, question):
    texts, unknown = texts_of(example), example.options["unknown"]
    added = {name: size(text + unknown) - size(text) for name, text in texts.items()}
    if question.case == "match":
        return [plain(named(min(added, key=added.get)))]
    alone = size(texts[re.match("[A-E]", plain(question.prompt))[0]])
    return [str(alone + min(list(added.values())[: step - 1]))]


def asked(name, step):
    chapter = LESSON.chapter_named(name)
    found = questions_of(LESSON, chapter, examples_of(LESSON, chapter)[0])
    return next(question for at, question in found if at == step)


@pytest.mark.parametrize(
    ("chapter", "truth"),
    [("distance", about_pair), ("tree", about_tree), ("identify", about_match)],
)
def test_the_answers(chapter, truth):
    assert_answers_are(truth, "cluster", chapter)


@pytest.mark.parametrize(
    ("chapter", "step", "answer", "told"),
    [
        ("distance", 4, "14", "would leave 40, but together they take 38. You found what y adds"),
        ("distance", 4, "20", "a copy has a cost too"),
        ("distance", 8, "14 ÷ 24", "it would add 17.5, but it adds 14. You divided by the size"),
        ("tree", 6, "2,1", "already in one group"),
        ("tree", 6, "snow and fox", "would join at 0.630"),
        ("tree", 7, "0.63", "only the nearest two"),
        ("identify", 1, "4", "adds 11"),
        (
            "identify",
            4,
            "33",
            "33 − 27 = 6 after snow, against 7 after rain. Compare what is added",
        ),
    ],
)
def test_a_wrong_answer_is_told_where_it_fails(chapter, step, answer, told):
    assert told in plain(asked(chapter, step).judge(answer).scene.sentence)


def test_a_pair_is_given_by_either_square_or_by_names():
    question = asked("tree", 6)
    assert question.scene.pictures[0].key == "view.answer"
    assert all(
        question.judge(x).right for x in ("3,4", "4,3", "3 4", "Snow, rain", "rain and snow")
    )
    assert all(question.judge(x).unread for x in ("3,3", "3,6", "rain"))


def test_among_many_texts_the_squares_to_compare_are_listed():
    chapter = LESSON.chapter_named("tree")
    asking = questions_of(LESSON, chapter, examples_of(LESSON, chapter)[1])
    question = next(one for _, one in asking if one.case == "misleading")
    verdicts = [question.judge(pair) for pair in pointed_at(question.scene)]
    assert sum(verdict.right for verdict in verdicts) == 1
    told = [plain(verdict.scene.sentence) for verdict in verdicts if not verdict.right]
    assert any("One low square is not enough" in sentence for sentence in told)


def test_a_distance_may_be_a_fraction_or_have_two_decimals():
    assert all(asked("distance", 8).judge(typed).right for typed in ("14/30", "14 ÷ 30", ".47"))
