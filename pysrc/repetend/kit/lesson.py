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
from repetend.inputs.several import read_several
from repetend.inputs.sizes import offering
from repetend.messages import say

from .chapter import Chapter, Example
from .options import Option, Settings
from .reading import READING_OPTIONS, picture_text, reading_from
from .report import Format, Report
from .view import View


class WrongChapterError(InputError):
    def __init__(self, chapter: str, wanted: str) -> None:
        super().__init__(
            say(
                "The chapter {chapter} takes no picture. Choose the chapter {wanted}.",
                chapter=chapter,
                wanted=wanted,
            )
        )
        self.wanted = wanted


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
    second_record: Option[int] | None = None  # and the one that picks its record, unless it is 0
    poster: int = sys.maxsize  # the step of the first example that the home page shows
    most_pixels: int = 0  # of a picture, if a chapter takes pictures
    most_texts: int = 0  # If it takes several, `input.items` holds them, and `limit` is for all.
    challenge: type[Chapter[Any, Any]] | None = None  # a `Challenge`, which has a page of its own
    formats: Sequence[Format] = ()  # in which the report can be saved, besides JSON
    commands: Sequence[str] = ()  # two examples for --help: what follows `repetend NAME`

    def chapter_named(self, name: str | None) -> type[Chapter[Any, Any]]:
        if self.challenge and name == self.challenge.name:
            return self.challenge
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

    def picture_chapter(self, name: str | None) -> type[Chapter[Any, Any]]:
        """The chapter of this name, which must take pictures, or else the first that does."""
        takers = [chapter for chapter in self.chapters if chapter.takes_pictures]
        if not takers:
            raise InputError(say("The lesson {lesson} takes no picture.", lesson=self.name))
        chapter = self.chapter_named(name) if name else takers[0]
        if chapter not in takers:
            raise WrongChapterError(chapter.name, takers[0].name)
        return chapter

    def examples_for(self, chapter: type[Chapter[Any, Any]]) -> Sequence[Example]:
        leading, usual = chapter.leading_examples, chapter.examples or self.examples
        return [*leading, *(example for example in usual if example not in leading)]

    def linked_example(self, chapter: type[Chapter[Any, Any]]) -> Example:
        """What a link with a step and no input opens. It never changes."""
        return (chapter.examples or self.examples)[0]

    def invented(self, chapter: type[Chapter[Any, Any]], dice: random.Random) -> Example:
        return chapter.invent(dice) or (self.invent(dice) if self.invent else self.examples[0])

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
        if self.most_texts:
            return read_several(sources[0], reading, limit, self.most_texts)
        if self.most_pixels and (pictured := picture_text(sources[0], reading, self.most_pixels)):
            return pictured
        with self.offering_room():
            text = read(sources[0], reading, limit)
        if text.records and not self.takes_all_records:
            raise InputError(ONE_RECORD_ONLY)
        if not self.second:
            return text
        record = settings[self.second_record] if self.second_record else 0
        again = len(sources) == 1 and bool(record) and not settings[self.second]
        if len(sources) == 1 and not again and self.second.name not in settings.given:
            raise InputError(
                say(
                    "The second string is missing. Give it as the option “{option}”, or as a "
                    "second file.",
                    option=self.second.name,
                )
            )
        source = sources[-1] if again or sources[1:] else settings[self.second]
        other = read(source, replace(reading, record=record or reading.record), limit)
        if other.records:
            raise InputError(ONE_RECORD_ONLY)
        if again and "record" in other.unused:
            raise InputError(
                say(
                    "This input is not read as a sequence file, so it has no record {number}. "
                    "Give the second string as the option “{option}”, or as a second file.",
                    number=record,
                    option=self.second.name,
                )
            )
        return replace(
            text,
            second=other.symbols,
            note="; ".join(filter(None, (text.note, other.note))),
            unused=self._unused(text, other, record),
        )

    def _unused(self, text: Text, other: Text, record: int) -> list[str]:
        """An option is idle only if it is so for each input that it bears on."""
        if not (self.second_record and record):
            return [name for name in text.unused if name in other.unused]
        idle = [name for name in text.unused if name in other.unused or name == "record"]
        return [*idle, self.second_record.name] if "record" in other.unused else idle
