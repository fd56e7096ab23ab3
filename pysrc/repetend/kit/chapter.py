"""One algorithm, and how to draw each of its steps."""

import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, Self

from repetend.algorithms.steps import Event, Result, Steps
from repetend.engines.work import Metered, Work
from repetend.frames import Question, Rich, Scene
from repetend.inputs import Text
from repetend.inputs.library import LIBRARY, content_of

from .options import Option, Settings
from .report import Report
from .symbols import Look
from .view import View

Algorithm = Callable[..., Steps[Event, object]]


@dataclass(frozen=True)
class Example:
    title: str
    text: str
    watch: str
    options: Mapping[str, str] = field(default_factory=dict)
    data: str = ""  # the name of a real input, in place of the text

    @classmethod
    def real(
        cls, data: str, watch: str, options: Mapping[str, str] | None = None, title: str = ""
    ) -> Self:
        entry = LIBRARY[data]
        return cls(title or entry.title, "", watch, {**entry.options, **(options or {})}, data)

    @property
    def source(self) -> str | bytes:
        return content_of(self.data) if self.data else self.text


class Chapter(ABC, Generic[Event, Result]):
    """One run. Step 0 is `opening`, each event is a step, and the last step is `ending`."""

    name: ClassVar[str]
    title: ClassVar[str]
    about: ClassVar[Sequence[str]] = ()  # the question that it answers, and what to watch for
    why: ClassVar[Sequence[str]]
    main_events: ClassVar[tuple[type, ...]]
    asked_events: ClassVar[tuple[type, ...]] = ()  # those that may have a question
    inputs_to_try: ClassVar[int] = 25  # by "Another one", for the one with the best questions
    options: ClassVar[Sequence[Option[Any]]] = ()
    quiet_options: ClassVar[Sequence[Option[Any]]] = ()  # whose controls are under "More"
    examples: ClassVar[Sequence[Example]] = ()  # in place of the lesson's
    leading_examples: ClassVar[Sequence[Example]] = ()  # put first, with no change to old links
    shown_locals: ClassVar[Sequence[str]] = ()
    limit: ClassVar[int | None] = None  # if lower than the lesson's
    takes_pictures: ClassVar[bool] = False  # If so, `input.picture` may hold one.

    def __init__(self, text: Text, settings: Settings) -> None:
        self.input = text
        self.text = text.symbols
        self.second = text.second
        self.look = Look(text.unit)
        self.settings = settings
        self.prepare()

    @classmethod
    def own_options(cls) -> list[Option[Any]]:
        return [*cls.options, *cls.quiet_options]

    @classmethod
    def invent(cls, dice: random.Random, /) -> Example | None:
        """An input for Predict, if those that the lesson invents do not suit."""
        return None

    def prepare(self) -> None:
        """Set up the run's state. This must be quick: long work belongs in `steps`."""

    @abstractmethod
    def algorithm(self) -> Algorithm[Event]:
        """The plain generator that the page shows: a function, a method or a `partial` of one.

        A function among the arguments of a `partial` opens from where it is called.
        """

    def steps(self) -> Metered[Event, object]:
        """The run. Unless there is a `shortcut`, it returns the result.

        Override it to prepare the algorithm's input, or to run its twin on a long one.
        """
        return self.algorithm()()

    def landmark(self, event: Event, /) -> int | None:
        """The position from which `steps_from` would begin with this event, if there is one."""
        return None

    def steps_from(self, position: int, /) -> Metered[Event, object]:
        """The rest of the run. An engine makes the state there, much faster than stepping."""
        raise NotImplementedError

    def follow(self, event: Event, /) -> None:
        """Keep what later scenes will draw. It is called for every event, drawn or not."""

    @abstractmethod
    def opening(self, view: View) -> Scene: ...

    @abstractmethod
    def scene(self, event: Event, view: View, /) -> Scene: ...

    @abstractmethod
    def ending(self, result: Result, view: View, /) -> Scene:
        """Draw the result alone: this instance has not run, and must not be changed."""

    def question(self, event: Event, /) -> Question | None:
        """What Predict asks before one of `asked_events`. The event has already happened."""
        return None

    def shortcut(self) -> Work[Result] | None:
        """Another way to the result: a faster one, or one that finds more for the last step."""
        return None

    def makes(self, event: Event, key: str, /) -> bool:
        """Whether this event makes the thing that `watching` was given the key of."""
        return False

    def position(self, event: Event, /) -> int | None:
        """How far the run has come in the input, if it goes through it once, from the left."""
        return None

    def report(self, result: Result, /) -> Report | None:
        """The result in the narration's own terms, if the lesson's report would be at odds."""
        return None

    def is_inexact(self) -> bool:
        """Whether the engine that runs at this step may choose otherwise than the plain code."""
        return False

    def progress(self) -> float | None:
        """The share of the run that is done, where no twin reports it."""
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
