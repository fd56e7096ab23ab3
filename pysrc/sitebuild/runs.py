"""Runs that the examples and the figures share, so that a long search is made once."""

import functools
from collections.abc import Mapping

from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from repetend.playback import Playback, open_run


def run_of(lesson: str, chapter: str, example: Example) -> Playback:
    return _run(lesson, chapter, example.source, _frozen(example.options))


def _frozen(options: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    return tuple(sorted(options.items()))


@functools.cache
def _run(
    lesson: str, chapter: str, source: str | bytes, options: tuple[tuple[str, str], ...]
) -> Playback:
    playback, _, settings = open_run(lesson_named(lesson), chapter, source, dict(options))
    if settings.problems:
        raise ValueError(settings.problems[0])
    return playback
