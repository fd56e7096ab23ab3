"""The public functions. Each returns what the lesson's command prints with `--json`."""

from collections.abc import Mapping
from dataclasses import replace

from repetend.algorithms.steps import result_of
from repetend.kit.options import Settings
from repetend.lessons import lesson_named

from .texts import Symbols, text_of


def solve(name: str, text: Symbols, options: Mapping[str, object], second: Symbols = "") -> object:
    lesson = lesson_named(name)
    given = {key: str(value) for key, value in options.items() if value is not None}
    settings = Settings(lesson.report_options, given)
    if settings.problems:
        raise settings.problems[0]
    both = replace(text_of(text, lesson.limit), second=text_of(second, lesson.limit).symbols)
    return result_of(lesson.solve(both, settings)).data()
