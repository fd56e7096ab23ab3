"""One run of a chapter, standing at a step."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

from repetend.engines.work import Work
from repetend.frames import Frame, Question, Scene, Source, Strip
from repetend.kit.chapter import Chapter
from repetend.kit.view import LONG_INPUT, View

from .outline import Outline, outline_of
from .source import at_event, at_opening

END = sys.maxsize
STEPS_PER_PAUSE = 256


class Landmark(NamedTuple):
    """A place where a run can begin: after this step, at this position of the input."""

    step: int
    position: int


class Cursor:
    def __init__(
        self,
        chapter: Chapter[Any, Any],
        *,
        mains: array[int] | None = None,
        asks: bool = False,
        start: Landmark | None = None,
    ) -> None:
        """Given `mains`, it only counts: it notes main steps and landmarks, and cannot draw."""
        self.chapter = chapter
        self.step = self._first_step = start.step if start else 0
        self.landmarks: list[Landmark] = []
        self.finished = False
        self.result: object = None
        self._steps = chapter.steps_from(start.position) if start else chapter.steps()
        self._mains = mains
        self._asks = asks
        self._event: object = None
        self._drawable = start is None
        self._done = 0.0

    def can_reach(self, step: int) -> bool:
        return self.step < step or (self.step == step and self._drawable)

    def advance(self, target: int) -> Work[None]:
        """Go on to `target`, or to the last event. The caller may stop at any pause."""
        chapter, steps, mains = self.chapter, self._steps, self._mains
        main_events = chapter.main_events + (chapter.asked_events if self._asks else ())
        follow = chapter.follow if type(chapter).follow is not Chapter.follow else None
        while self.step < target and not self.finished:
            step, self._drawable = self.step, False
            try:
                for step in range(step + 1, min(target, step + STEPS_PER_PAUSE) + 1):  # noqa: B020
                    event = next(steps)
                    if type(event) is float:
                        self._done = event
                        step -= 1  # noqa: PLW2901
                        break
                    if mains is not None:
                        if isinstance(event, main_events):
                            mains.append(step)
                    elif follow:
                        follow(event)
                else:
                    self._event, self._drawable = event, True
                    if mains is not None and (position := chapter.landmark(event)):
                        self.landmarks.append(Landmark(step - 1, position))
            except StopIteration as stop:
                step -= 1
                self.finished, self.result = True, stop.value
            self.step = step
            if step < target:
                yield self._progress(target)

    def search(self, is_sought: Callable[[object], bool]) -> Work[None]:
        """Go on to the first event that passes a test, or else to the end."""
        for event in self._steps:
            if type(event) is float:
                yield event
                continue
            self.step += 1
            self.chapter.follow(event)
            if is_sought(event):
                self._event = event
                return
            if self.step % STEPS_PER_PAUSE == 0:
                yield self._progress(END)
        self.finished, self._drawable = True, False

    def _progress(self, target: int) -> float:
        whole = self.chapter.progress() or self._done
        if target == END:
            return whole
        return max(whole, (self.step - self._first_step) / (target - self._first_step))

    def scene(self, view: View) -> Scene:
        return self.chapter.scene(self._event, view) if self.step else self.chapter.opening(view)

    def frame(self, view: View) -> Frame:
        scene, question = self.scene(view), self.question() if self._asks else None
        feedback = question.judge(answer) if question and (answer := view.get("answer")) else None
        return Frame(scene, self.source(), question, self._strip() or close_up(scene), feedback)

    def _strip(self) -> Strip | None:
        """Where a run goes through its input once, a click on the strip goes to a step."""
        chapter, size = self.chapter, len(self.chapter.text)
        if size < LONG_INPUT or type(chapter).position is Chapter.position:
            return None
        position = min(size - 1, chapter.position(self._event) or 0) if self.step else 0
        return Strip("reach", position, position + 1, size)

    def question(self) -> Question | None:
        is_asked = isinstance(self._event, self.chapter.asked_events)
        return self.chapter.question(self._event) if is_asked else None

    def source(self) -> Source:
        if self.step == 0:
            return at_opening(self.outline)
        return at_event(self.outline, self._steps, self._event, self.chapter)

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.chapter.algorithm())


def close_up(scene: Scene) -> Strip | None:
    """Where the first picture that pages through a long input stands."""
    strips = (panel.pager.strip for panel in scene.pictures if panel.pager)
    return next(filter(None, strips), None)
