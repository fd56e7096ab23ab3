"""A lesson's declaration. The menu, the controls and the command line all come from it."""

from __future__ import annotations

import random
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Generic

from ...algorithms.work import Event, Result, Steps, Work, quietly
from ...errors import InputError
from ...frames import Question, Rich, Scene, plain
from ...inputs import Text, read
from .options import Option, Settings
from .reading import READING_OPTIONS, reading_from
from .symbols import Look
from .view import View


@dataclass(frozen=True)
class Example:
    title: str
    text: str
    watch: str
    options: Mapping[str, str] = field(default_factory=dict)


class Chapter(ABC, Generic[Event, Result]):
    """One generator and how to draw it. An instance is one run.

    Step 0 is `opening`, each event is one step, and the last step is `ending`.
    """

    name: ClassVar[str]
    title: ClassVar[str]
    pseudocode: ClassVar[Mapping[str, str]]
    why: ClassVar[Sequence[str]]
    main_events: ClassVar[tuple[type, ...]]
    asked_events: ClassVar[tuple[type, ...]] = ()  # those that may have a question
    options: ClassVar[Sequence[Option[Any]]] = ()
    quiet_options: ClassVar[Sequence[Option[Any]]] = ()  # whose controls are under "More"
    examples: ClassVar[Sequence[Example]] = ()  # in place of the lesson's
    shown_locals: ClassVar[Sequence[str]] = ()
    limit: ClassVar[int | None] = None  # if lower than the lesson's

    def __init__(self, text: Text, settings: Settings) -> None:
        self.text = text.symbols
        self.second = text.second
        self.look = Look(text.unit)
        self.settings = settings
        self.prepare()

    @classmethod
    def own_options(cls) -> list[Option[Any]]:
        return [*cls.options, *cls.quiet_options]

    def prepare(self) -> None:
        """Set up the run's state. This must be quick: long work belongs in `steps`."""

    @abstractmethod
    def steps(self) -> Steps[Event, object]:
        """The algorithm's own generator. Unless there is a `shortcut`, it returns the result."""

    @abstractmethod
    def opening(self, view: View) -> Scene: ...

    @abstractmethod
    def scene(self, event: Event, view: View, /) -> Scene: ...

    @abstractmethod
    def ending(self, result: Result, view: View, /) -> Scene:
        """Draw the result alone: this instance has not run `steps`."""

    def question(self, event: Event, /) -> Question | None:
        """What Predict asks before one of `asked_events`. The event has already happened."""
        return None

    def shortcut(self) -> Work[Result] | None:
        """Another way to the result: a faster one, or one that finds more for the last step."""
        return None

    def progress(self) -> float | None:
        """The share of the run that is done, where the generator does not report it."""
        return None

    def describe(self, value: object) -> Rich | None:
        """How a local variable is shown. None leaves it out."""
        if isinstance(value, str):
            return self.look.cell(value)
        if isinstance(value, float):
            return f"{value:.4g}"
        if value is None or isinstance(value, int):
            return str(value)
        return None


@dataclass(frozen=True)
class Report:
    """A result for the command line. The long parts are built only when they are asked for."""

    headline: str
    count: int
    facts: Mapping[str, object]
    lists: Callable[[], Mapping[str, object]]
    lines: Callable[[], Iterable[str]]
    table: Callable[[], Iterable[Sequence[Rich]]] | None = None  # for LaTeX, if not the lines

    def data(self, *, summary: bool = False) -> dict[str, object]:
        return {**({"count": self.count} if summary else self.lists()), **self.facts}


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
    second: Option[str] | None = None  # the option that holds a second input
    poster: int = sys.maxsize  # the step of the first example that the home page shows

    def chapter_named(self, name: str | None) -> type[Chapter[Any, Any]]:
        for chapter in self.chapters:
            if not name or chapter.name == name:
                return chapter
        names = ", ".join(chapter.name for chapter in self.chapters)
        raise InputError(f"The lesson {self.name} has no chapter {name!r}. Choose one of: {names}.")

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

    def read(self, sources: Sequence[str | bytes], settings: Settings, limit: int = 0) -> Text:
        reading, limit = reading_from(settings), limit or self.limit
        text = read(sources[0], reading, limit)
        if not self.second:
            return text
        if len(sources) == 1 and self.second.name not in settings.given:
            raise InputError(
                f"The second string is missing. Give it as the option “{self.second.name}”, "
                "or as a second file."
            )
        other = read(sources[1] if sources[1:] else settings[self.second], reading, limit)
        return replace(
            text, second=other.symbols, note="; ".join(filter(None, (text.note, other.note)))
        )
