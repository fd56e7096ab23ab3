import json
import random

import pytest

from repetend.algorithms.steps import result_of
from repetend.lessons import lesson_named
from repetend.lessons.sequitur.chapters.parse import Parse
from repetend.page.worker import Session
from repetend.playback import END, open_run

LONG = "".join(random.Random(1).choices("abc", k=20_000))


def opened(text):
    return open_run(lesson_named("sequitur"), None, text, {})[0]


def test_back_does_not_replay_once_it_is_prepared(monkeypatch):
    playback = opened(LONG)
    result_of(playback.frame(5000))
    result_of(playback.prepare_back(5000))
    monkeypatch.setattr(Parse, "steps", lambda _: pytest.fail("the run was replayed"))
    backwards = range(4999, 4850, -1)
    assert [result_of(playback.frame(step))[0] for step in backwards] == list(backwards)


@pytest.mark.parametrize("text", [LONG[:3000], "aaab" * 300 + "a" * 2000, "abcde" * 900])
def test_a_leap_to_a_landmark_gives_the_frames_that_stepping_does(text, monkeypatch):
    stepping, leaping = opened(text), opened(text)
    result_of(leaping.count())
    steps = sorted(random.Random(1).sample(range(leaping.total // 2, leaping.total), 40))
    expected = [result_of(stepping.frame(step)) for step in steps]
    monkeypatch.setattr(Parse, "steps", lambda _: pytest.fail("the run was replayed"))
    assert [result_of(leaping.frame(step)) for step in reversed(steps)] == expected[::-1]


def test_moving_by_main_events_visits_each_mark_in_both_directions():
    playback, visited = opened("abcdbcabcd"), [0]
    while visited[-1] != END:
        visited.append(result_of(playback.move(visited[-1], 1, main=True)))
    assert visited[1:-1] == playback.marks() != []
    assert [result_of(playback.move(step, -1, main=True)) for step in visited[1:]] == visited[:-1]


def test_a_step_past_the_end_is_the_end():
    assert result_of(opened("abab").frame(10**9)) == result_of(opened("abab").frame(END))


def test_a_seek_that_is_given_up_does_no_harm():
    playback = opened(LONG)
    next(playback.frame(9000))
    assert result_of(playback.frame(256)) == result_of(opened(LONG).frame(256))


def test_a_newer_request_replaces_an_older_one():
    session, messages = Session(), []
    run = {"lesson": "sequitur", "chapter": "parse", "text": LONG, "options": {}}
    for number, step in enumerate(["end", 3]):
        request = {"id": number, "run": run, "step": step, "move": 0, "main": False, "view": {}}
        session.ask(json.dumps(request))
        messages += json.loads(session.work(0))
    while not messages or messages[-1]["kind"] != "idle":
        messages += json.loads(session.work(1))
    assert [(item["id"], item["step"]) for item in messages if item["kind"] == "frame"] == [(1, 3)]
