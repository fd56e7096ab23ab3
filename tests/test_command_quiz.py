"""`repetend quiz`. The browser's tests open its links, and answer with its key."""

import json
import re
from urllib.parse import parse_qsl

import pytest

from lessons.questioning import questions_of
from repetend.cli import main
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from support import command, command_json, refusal


def test_a_link_leads_to_the_same_question_and_the_key_is_right():
    lesson = lesson_named("compare")
    questions = command_json("quiz", "compare")["questions"]
    assert len({asked["link"] for asked in questions}) == 10
    assert {bool(asked["choices"]) for asked in questions} == {False, True}
    for asked in questions:
        values = dict(parse_qsl(asked["link"].removeprefix("#/compare?")))
        example = Example("", values["text"], "", values)
        run = questions_of(lesson, lesson.chapter_named(values["chapter"]), example)
        question = next(one for step, one in run if step == int(values["step"]) + 1)
        assert plain(question.prompt) == asked["prompt"]
        keys = [str(at) for at, one in enumerate(asked["choices"], 1) if one["right"]]
        assert bool(keys) != bool(asked["answers"])
        assert all(question.judge(key).right for key in keys or asked["answers"])


def test_the_seed_alone_decides_the_questions():
    words = ["quiz", "common", "--chapter", "strong", "--count", 3]
    first = command_json(*words)
    assert [asked["chapter"] for asked in first["questions"]] == ["strong"] * 3
    assert first == json.loads(command(*words, "--seed", 1, "--json", PYTHONHASHSEED="7")[1])
    assert first != command_json(*words, "--seed", 2)


def test_on_paper_the_key_follows_the_questions(capsys):
    words = ["quiz", "pointers", "--count", "3", "--site", "https://school.example/r/#/pointers"]
    questions = command_json(*words)["questions"]
    assert main(words) == 0
    sheet, key = capsys.readouterr().out.split("\nKey\n")
    assert re.findall(r"https://school.example/r/#/pointers\?\S+", sheet) == [
        asked["link"] for asked in questions
    ]
    assert all(asked["why"] in key and asked["why"] not in sheet for asked in questions)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["nothing"], "nothing"),
        (["sequitur", "--chapter", "other"], "other"),
        (["sequitur", "--chapter", "explore"], "These have some: parse and break"),
        (["sequitur", "--count", "0"], "from 1 to 1,000"),
        (["sequitur", "--seed", "x"], "--seed"),
    ],
)
def test_a_refusal_names_its_cause(words, cause):
    assert cause in refusal("quiz", *words)
