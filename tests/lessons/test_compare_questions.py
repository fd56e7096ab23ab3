"""The right answers, from the public results and the definitions."""

from collections import Counter

import pytest

import repetend
from lessons.questioning import assert_answers_are, numbers, questions_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named


def truth(example, step, question):
    text = example.text
    if step == 6:
        bits, tally = numbers(question.prompt)[-1], Counter(text)
        labels = [plain(choice.label) for choice in question.choices]
        shares = {one: tally[one.strip("[]")] * 2**bits / len(text) for one in labels}
        return [one for one, share in shares.items() if 0.5 < share**2 < 2]
    bodies = [text] if step == 1 else repetend.sequitur(text)["rules"]
    items = [item for body in bodies for item in body]
    return [str(len(items) * (len(set(items)) - 1).bit_length())]


def test_the_answers_follow_from_the_counts():
    assert_answers_are(truth, "compare", "sizes", 4)


@pytest.mark.parametrize(
    ("step", "answer", "told"),
    [
        (1, "16", "leaves 1 bit for each. That gives too few codes for 4 symbols"),
        (1, "48", "leaves 16 bits of yours unused"),
        (3, "18", "rules need codes too"),
        (3, "48", "It is the grammar that is sent"),
    ],
)
def test_a_wrong_size_is_told_why_it_fails(step, answer, told):
    assert told in plain(asked(step).judge(answer).scene.sentence)


def test_a_wrong_symbol_is_shown_what_it_deserves():
    question = asked(6)
    number, wrong = next((at, one) for at, one in enumerate(question.choices, 1) if not one.right)
    told = plain(question.judge(str(number)).scene.sentence)
    bits = {"[a]": 1, "[b]": 2, "[c]": 3, "[d]": 3}[plain(wrong.label)]
    assert f"log₂ {2**bits}.0 = {bits}.0 bits" in told


def asked(step):
    lesson, example = lesson_named("compare"), Example("", "abacabad" * 2, "", {"budget": "1"})
    return next(one for at, one in questions_of(lesson, lesson.chapters[0], example) if at == step)
