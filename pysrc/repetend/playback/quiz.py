"""Predict's questions on seeded inputs, each with the link that asks it."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, islice
from typing import Any
from urllib.parse import quote, urlencode

from repetend.frames import Question
from repetend.kit.chapter import Chapter, Example
from repetend.kit.lesson import Lesson

from .opening import open_run

FROM_ONE_INPUT = 2
FRUITLESS_INPUTS = 60  # After so many in a row, a chapter is taken to have no more questions.


@dataclass(frozen=True)
class Asked:
    chapter: type[Chapter[Any, Any]]
    example: Example
    link: str
    question: Question


def quiz(
    lesson: Lesson, chapters: Sequence[type[Chapter[Any, Any]]], count: int, seed: int
) -> list[Asked]:
    """The chapters take turns. There are fewer than `count` only if they have no more."""
    sources = [_asked_in(lesson, chapter, seed) for chapter in chapters]
    turns = (next(source, None) for source in islice(cycle(sources), count * len(sources)))
    return list(islice(filter(None, turns), count))


def _asked_in(lesson: Lesson, chapter: type[Chapter[Any, Any]], seed: int) -> Iterator[Asked]:
    dice, links, fruitless = random.Random(f"{chapter.name} {seed}"), set(), 0
    while fruitless < FRUITLESS_INPUTS:
        example = lesson.invented(chapter, dice)
        playback = open_run(lesson, chapter.name, example.source, example.options)[0]
        found = [
            Asked(chapter, example, link, item[1])
            for item in playback.questions()
            if not isinstance(item, float)
            and (link := _link(lesson, chapter, example, item[0])) not in links
        ]
        fruitless = 0 if found else fruitless + 1
        for asked in dice.sample(found, min(FROM_ONE_INPUT, len(found))):
            links.add(asked.link)
            yield asked


def _link(lesson: Lesson, chapter: type[Chapter[Any, Any]], example: Example, step: int) -> str:
    source = {"data": example.data} if example.data else {"text": example.text}
    asking = {"step": step - 1, "view.ask": 1, "predict": 1}
    values = {"chapter": chapter.name, **source, **example.options, **asking}
    return f"#/{lesson.name}?{urlencode(values, quote_via=quote)}"
