"""What the tests of Predict share."""

import json
import random
import re
from collections import Counter
from statistics import fmean

from repetend.frames import plain, to_json
from repetend.lessons import lesson_named
from support import playback_of


def questions_of(lesson, chapter, example):
    """Each with its step. One can judge an answer only until the next is taken."""
    run = playback_of(lesson, chapter, example)
    return (item for item in run.questions() if not isinstance(item, float))


def seeded_questions(lesson, chapter, inputs, first_seed=0):
    for seed in range(first_seed, inputs):
        example = lesson.invented(chapter, random.Random(seed))
        for step, question in questions_of(lesson, chapter, example):
            yield example, step, question


def numbers(text):
    return [int(number) for number in re.findall(r"\d+", plain(text))]


def right_answers(question):
    """The labels of the right choices, or else the answers as they are typed."""
    return {plain(one.label) for one in question.choices if one.right} or set(question.answers)


def assert_answers_are(truth, lesson_name, chapter_name, inputs=12):
    """`truth(example, step, question)` gives every right answer, by an account of its own."""
    lesson = lesson_named(lesson_name)
    asked = 0
    for example, step, question in seeded_questions(
        lesson, lesson.chapter_named(chapter_name), inputs
    ):
        assert right_answers(question) == set(truth(example, step, question)), (example, step)
        asked += 1
    assert asked >= inputs


def pointed_at(scene, key="answer"):
    """The values that the parts of a scene give when the reader points at them."""
    found = re.findall(rf'"view\.{key}":("(?:[^"\\]|\\.)*")', to_json(scene))
    return list(dict.fromkeys(map(json.loads, found)))


def gains_of_shortcuts(questions):
    """For each way to choose without thinking, the points by which it beats chance."""
    offered = [[(plain(one.label), one.right) for one in item.choices] for item in questions]
    often = Counter(label for choices in offered for label, is_right in choices if is_right)
    shortcuts = {
        "shortest": lambda choices: min(choices, key=lambda one: len(one[0])),
        "longest": lambda choices: max(choices, key=lambda one: len(one[0])),
        "first": lambda choices: choices[0],
        "last": lambda choices: choices[-1],
        # It learns from the other questions. With its own key, any rare label would win.
        "commonest": lambda choices: max(choices, key=lambda one: often[one[0]] - one[1]),
    }
    chance = fmean(fmean(is_right for _, is_right in choices) for choices in offered)
    return {
        name: round(100 * (fmean(pick(choices)[1] for choices in offered) - chance), 1)
        for name, pick in shortcuts.items()
    }
