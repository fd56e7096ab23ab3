"""What holds of every question. Each lesson has its own test that its answers are right."""

import random
import re
from collections import Counter
from itertools import chain, islice, tee

import pytest

from lessons.questioning import gains_of_shortcuts, pointed_at, questions_of, seeded_questions
from repetend.algorithms.steps import result_of
from repetend.engines.cluster import runs
from repetend.engines.extensible import search
from repetend.errors import InputError
from repetend.frames import Choice, Question, Scene, plain, to_json
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from repetend.page import services
from repetend.playback import open_run
from support import AWKWARD, STEPPING, WITH_ARTICLES, examples_of, playback_of, typed_for

# A lesson that has only a player may ask nothing yet. One with an article is part of the course.
ASKING = [
    row for row in STEPPING if row.values[1].asked_events or row.values[0].name in WITH_ARTICLES
]
by_chapter = pytest.mark.parametrize(("lesson", "chapter"), ASKING)
NONSENSE = [" ", "?!", "-1", "0", "9" * 30, "1e99", "1/0", "7-", "...", "-", "<b>é👩‍🔬", "a" * 200]


def near_misses(question):
    if question.choices:
        return [str(at) for at, one in enumerate(question.choices, 1) if not one.right]
    right = question.answers[0]
    shifted = [
        re.sub(r"\d+", lambda found, by=by: str(int(found[0]) + by), right, count=1)
        for by in (-1, 1, 50)
    ]
    edited = [right[:-1], right[1:], right + right[-1], right + right, right[::-1]]
    return [*pointed_at(question.scene)[:5], *shifted, *filter(None, edited)]


def right_replies(question):
    return question.answers or [str(at) for at, one in enumerate(question.choices, 1) if one.right]


def assert_judges(question):
    """Returns how many wrong answers were played out."""
    assert all(question.judge(reply).right for reply in right_replies(question))
    assert ("Several" in plain(question.prompt)) == (len(right_replies(question)) > 1)
    verdicts = [question.judge(reply) for reply in (*near_misses(question), *NONSENSE)]
    assert all(plain(verdict.why) for verdict in verdicts)
    wrong = [verdict for verdict in verdicts if not (verdict.right or verdict.unread)]
    for verdict in wrong:
        assert verdict.scene, plain(question.prompt)
        assert plain(verdict.scene.sentence) != plain(question.scene.sentence)
        assert to_json(verdict.scene.pictures) != to_json(question.scene.pictures)
        assert '"go"' not in to_json(verdict.scene)
    return len(wrong)


@by_chapter
def test_the_first_example_asks_and_plays_a_wrong_answer_out(lesson, chapter):
    asked = islice(questions_of(lesson, chapter, examples_of(lesson, chapter)[0]), 4)
    played_out = [assert_judges(question) for _, question in asked]
    assert played_out
    assert all(played_out)


@by_chapter
def test_any_answer_is_judged_on_any_input(lesson, chapter):
    invented = lesson.invented(chapter, random.Random(0))
    awkward = [Example("", typed_for(lesson.name, text), "") for text in AWKWARD[2:]]
    for example in (invented, *awkward):
        try:
            asked = questions_of(lesson, chapter, example)
        except InputError:
            assert example in awkward  # A chapter for bits or pictures may refuse such a text.
            continue
        for _, question in islice(asked, 2):
            assert_judges(question)


@by_chapter
def test_questions_hide_their_step_and_leave_the_run_alone(lesson, chapter):
    for example in examples_of(lesson, chapter)[:3]:
        asking = open_run(lesson, chapter.name, example.text, example.options, asks=True)[0]
        silent = playback_of(lesson, chapter, example)
        for step, question in islice(questions_of(lesson, chapter, example), 6):
            answer = {"answer": near_misses(question)[0]}
            told = result_of(silent.frame(step))[1]
            assert result_of(asking.frame(step, answer))[1].startswith(
                told[:-1].split(',"strip"')[0]
            )
            assert not told.startswith('{"scene":' + to_json(question.scene))


def assert_no_shortcut_beats_chance_by_more_than_15_points(seeded):
    taken = list(islice((one for *_, one in seeded if one.choices), 200))
    assert len(taken) == 200
    gains = gains_of_shortcuts(taken)
    assert max(gains.values()) <= 15, gains


def assert_no_typed_answer_is_right_half_the_time(seeded):
    taken = list(islice((one.answers for *_, one in seeded if one.answers), 30))
    assert len(taken) == 30
    assert max(Counter(answer for answers in taken for answer in answers).values()) < 15


@by_chapter
def test_guessing_does_not_pay(lesson, chapter, monkeypatch):
    """Both measures read one series of questions, since each input takes a whole run."""
    # The twins give the same events, with no trial search to see if the plain miner is quick.
    monkeypatch.setattr(search, "PLAIN_LENGTH", 0)
    monkeypatch.setattr(runs, "MOST_PLAIN_TEXTS", 0)
    assert len({repr(lesson.invented(chapter, random.Random(seed))) for seed in range(4)}) > 1
    early, later = tee(seeded_questions(lesson, chapter, 400))
    assert_no_typed_answer_is_right_half_the_time(early)
    first = islice(questions_of(lesson, chapter, examples_of(lesson, chapter)[0]), 4)
    if any(one.choices for *_, one in (*first, *seeded_questions(lesson, chapter, 3))):
        further = seeded_questions(lesson, chapter, 3000, first_seed=400)
        assert_no_shortcut_beats_chance_by_more_than_15_points(chain(later, further))


def test_the_measure_of_shortcuts_catches_one():
    choices = [Choice("No", ""), Choice("Yes, it is", "", True)]
    gains = gains_of_shortcuts([Question("", "", Scene("", []), "", print, choices)] * 2)
    assert gains == {"shortest": -50, "longest": 50, "first": -50, "last": 50, "commonest": 50}


def test_another_one_is_seeded_and_holds_more_cases_than_most_inputs():
    lesson = lesson_named("sequitur")
    first, again, other = (result_of(services.another(lesson, "parse", seed)) for seed in "778")
    assert first == again != other

    def cases(example):
        return len({one.case for _, one in questions_of(lesson, lesson.chapters[0], example)})

    usual = [cases(lesson.invented(lesson.chapters[0], random.Random(seed))) for seed in range(9)]
    assert cases(first) > min(usual)
    assert cases(first) >= 4
