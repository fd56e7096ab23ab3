"""The page's session, in a kernel. Python can ask for a step too, so it knows where the reader is.

A kernel hears nothing while it works. So the view asks for one slice of work after another, and
Cancel is only to stop asking. A request's id is its ticket, and any view may carry its work on.
"""

import itertools
import json
import time
from dataclasses import replace
from typing import Any, NotRequired, TypedDict

from repetend.api.arguments import refusal
from repetend.errors import InputError
from repetend.inputs import Text
from repetend.kit.options import Settings
from repetend.lessons import lesson_named
from repetend.messages import say
from repetend.page.worker import Request, Run, Session
from repetend.playback import END, Playback
from repetend.playback.given import Given

SLICE = 0.05  # seconds
PATIENCE = 1.0  # seconds for which Python waits, before it leaves the work to a view
IN_PYTHON = "python"  # A run's file is this, or the name of a real input.
LONGEST_TEXT_TO_SEND = 2000

Answer = dict[str, Any]


class Order(TypedDict):
    """From a view: with a request, begin that work; with `cancel`, drop it; or else go on."""

    client: str
    ticket: str
    request: NotRequired[Request]
    cancel: NotRequired[bool]


class Shown(TypedDict):
    """Where every view should be. It lacks its frame for as long as that is being made."""

    ticket: str
    run: Run
    step: int | str
    view: dict[str, str]
    answers: list[Answer]


class KernelSession(Session):
    def __init__(self, given: Given) -> None:
        super().__init__()
        self._given = given
        self._tickets = (f"{IN_PYTHON}:{number}" for number in itertools.count())
        self._ticket = ""
        self._request: Request | None = None
        self._count: Answer | None = None
        self.shown = Shown(ticket="", run=_run_of(given), step=0, view={}, answers=[])
        self._drawn = self.shown

    @property
    def step(self) -> int | str:
        """The last step is "end" only until the steps are counted."""
        if self.shown["step"] == "end" and self._count and self._count["complete"]:
            return int(self._count["steps"])
        return self.shown["step"]

    @property
    def frame(self) -> Answer | None:
        return self.shown["answers"][-1]["frame"] if self.shown["answers"] else None

    def go_to(self, step: object, *, waits: bool) -> None:
        """Unless it `waits`, a frame that takes long is left for a view to finish."""
        wanted, run, ticket = _checked(step), self.shown["run"], next(self._tickets)
        self._begin(ticket, Request(id=0, run=run, step=wanted, move=0, main=False, view={}))
        self.shown = Shown(ticket=ticket, run=run, step=wanted, view={}, answers=[])
        deadline = time.monotonic() + PATIENCE
        try:
            while not self.frame or self.step == "end":
                if time.monotonic() > deadline and (self.frame or not waits):
                    return
                for answer in self._slice():
                    if answer["kind"] == "problem":
                        raise InputError(answer["message"])
        except BaseException:
            self.shown = self._drawn
            raise

    def obey(self, order: Order) -> list[Answer]:
        """The answers to a view's order. The frame of a step goes into `shown` instead."""
        if "request" in order:
            self._begin(order["ticket"], order["request"])
        if order["ticket"] != self._ticket:
            return [{"kind": "idle"}]
        if order.get("cancel"):
            self.cancel()
            self.shown = self._drawn if self._drawn["answers"] else self.shown
            return []
        answers = self._slice()
        # A view that joins late has missed the count.
        return [self._count, *answers] if self._job is None and self._count else answers

    def _begin(self, ticket: str, request: Request) -> None:
        if request["run"] != self.shown["run"]:
            self._count = None
        self._ticket, self._request = ticket, request
        self.ask(json.dumps(request))

    def _slice(self) -> list[Answer]:
        try:
            answers: list[Answer] = json.loads(self.work(SLICE))
        except BaseException:
            # An interrupt ends the generator that it lands in, which would then pass for finished.
            self._job = self._opened = None
            raise
        for answer in answers:
            if answer["kind"] == "count":
                self._count = answer
            elif answer["kind"] == "frame" and self._request:
                run, view = self._request["run"], self._request["view"]
                self.shown = self._drawn = Shown(
                    ticket=self._ticket, run=run, step=answer["step"], view=view, answers=answers
                )
                return []
        return answers

    def _start(self, run: Run) -> tuple[Playback, Text, Settings]:
        """A link in a picture may lead to other options, another chapter or another text."""
        lesson = lesson_named(run["lesson"])
        chapter = lesson.chapter_named(run["chapter"])
        given = replace(self._given, lesson=lesson, chapter=chapter, options=run["options"])
        if "text" in run:
            given = replace(given, text=run["text"], data="")
        return given.open()


def _run_of(given: Given) -> Run:
    run = Run(lesson=given.lesson.name, chapter=given.chapter.name, options=dict(given.options))
    if isinstance(given.text, str) and len(given.text) <= LONGEST_TEXT_TO_SEND:
        run["text"] = given.text
    else:
        run["file"] = given.data or IN_PYTHON
    return run


def _checked(step: Any) -> int | str:
    if isinstance(step, str) and step == "end":
        return step
    if isinstance(step, bool) or not hasattr(step, "__index__") or step < 0:
        raise refusal("step", step, say("a whole number from 0 up, or “end”"))
    return int(step) if step < END else "end"
