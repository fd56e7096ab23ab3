"""The public functions. Each returns what the lesson's command prints with `--json`."""

from collections.abc import Mapping, Sequence
from typing import TypedDict, cast

from .algorithms.work import finish
from .inputs import Reading, Text, TooLongError, read
from .lessons import lesson_named
from .lessons.kit.options import Settings

Symbols = str | bytes | Sequence[str]
"""A str is split into characters, bytes are taken one by one, and a list holds the symbols."""


class Grammar(TypedDict):
    rules: list[list[str | int]]
    size: int


def sequitur(text: Symbols) -> Grammar:
    """The bodies of Sequitur's rules, S first. A terminal is a str, and a rule is its index."""
    return cast("Grammar", _solve("sequitur", text, {}))


def _solve(name: str, text: Symbols, options: Mapping[str, object]) -> object:
    lesson = lesson_named(name)
    given = {key: str(value) for key, value in options.items() if value is not None}
    settings = Settings(lesson.report_options, given)
    if settings.problems:
        raise settings.problems[0]
    return finish(lesson.report(_text(text, lesson.limit), settings)).data()


def _text(text: Symbols, limit: int) -> Text:
    if isinstance(text, str | bytes):
        return read(text, Reading("bytes" if isinstance(text, bytes) else "characters"), limit)
    if len(text) > limit:
        raise TooLongError(limit, "symbols")
    return Text(tuple(text), "words")
