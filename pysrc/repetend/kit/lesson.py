"""A lesson's declaration. The menu, the controls and the command line all come from it."""

from __future__ import annotations

import random
import sys
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from typing import Any

from repetend.engines.work import Work, quietly
from repetend.errors import InputError
from repetend.frames import plain
from repetend.inputs import Text, read
from repetend.inputs.records import ONE_RECORD_ONLY
from repetend.inputs.sizes import offering
from repetend.messages import say

from .chapter import Chapter, Example
from .options import Option, Settings
from .reading import READING_OPTIONS, reading_from
from .report import Report
from .view import View


@dataclass(frozen=True)
class Lesson:
    name: str
    title: str
    summary: str  # one line, for the home page
    source: str
    chapters: Sequence[type[Chapter[Any, Any]]]
    examples: Sequence[Example]
    limit: int  # in symbols
    report: Callable[[Text, Settings], Work[Report]] | None = None
    report_options: Sequence[Option[Any]] = ()
    intro: Sequence[str] = ()  # the problem and its terms, in a few sentences
    result_choices: Sequence[Option[Any]] = ()  # options of the report that no chapter shows
    invent: Callable[[random.Random], Example] | None = None  # an input for Predict
    real_examples: Sequence[
        Example
    ] = ()  # offered in each chapter that takes the lesson's examples
    second: Option[str] | None = None  # the option that holds a second input
    takes_all_records: bool = False
    roomier: tuple[Option[bool], int] | None = None  # a switch that raises the limit, and to what
    poster: int = sys.maxsize  # the step of the first example that the home page shows

    def chapter_named(self, name: str | None) -> type[Chapter[Any, Any]]:
        for chapter in self.chapters:
            if not name or chapter.name == name:
                return chapter
        names = ", ".join(chapter.name for chapter in self.chapters)
        raise InputError(
            say(
                "The lesson {lesson} has no chapter {name}. Choose one of: {names}.",
                lesson=self.name,
                name=repr(name),
                names=names,
            )
        )

    def examples_for(self, chapter: type[Chapter[Any, Any]]) -> Sequence[Example]:
        return chapter.examples or self.examples

    def solve(self, text: Text, settings: Settings) -> Work[Report]:
        """The report, or with none declared, the last sentence of the first chapter."""
        if self.report:
            return (yield from self.report(text, settings))
        chapter = self.chapters[0](text, settings)
        result = yield from quietly(chapter.shortcut() or chapter.steps())
        sentence = plain(chapter.ending(result, View()).sentence)
        return Report(sentence, 0, {"result": sentence}, dict, list)

    def all_options(self) -> list[Option[Any]]:
        in_chapters = [option for chapter in self.chapters for option in chapter.own_options()]
        by_name: dict[str, Option[Any]] = {}
        for option in (*self.report_options, *in_chapters, *READING_OPTIONS):
            by_name.setdefault(option.name, option)
        return list(by_name.values())

    def limit_with(self, settings: Settings) -> int:
        return self.roomier[1] if self.roomier and settings[self.roomier[0]] else self.limit

    def offering_room(self) -> AbstractContextManager[None]:
        return offering(self.roomier[0].name, self.roomier[1]) if self.roomier else nullcontext()

    def read(self, sources: Sequence[str | bytes], settings: Settings, limit: int = 0) -> Text:
        reading, limit = reading_from(settings), limit or self.limit_with(settings)
        with self.offering_room():
            text = read(sources[0], reading, limit)
        if text.records and not self.takes_all_records:
            raise InputError(ONE_RECORD_ONLY)
        if not self.second:
            return text
        if len(sources) == 1 and self.second.name not in settings.given:
            raise InputError(
                say(
                    "The second string is missing. Give it as the option “{option}”, or as a "
                    "second file.",
                    option=self.second.name,
                )
            )
        other = read(sources[1] if sources[1:] else settings[self.second], reading, limit)
        if other.records:
            raise InputError(ONE_RECORD_ONLY)
        return replace(
            text,
            second=other.symbols,
            note="; ".join(filter(None, (text.note, other.note))),
            unused=tuple(name for name in text.unused if name in other.unused),
        )
