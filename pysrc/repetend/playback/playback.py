"""Frame number k of a run.

A generator cannot be copied or run backwards. So one cursor follows the reader forwards,
a second counts the steps, and a third replays the run to keep frames ready behind the reader.
Where a chapter has landmarks, a new cursor begins at the nearest that the counting has found.
"""

from __future__ import annotations

import bisect
from array import array
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from repetend.engines.resumable import Resumable
from repetend.engines.work import Work
from repetend.frames import Frame, Question, Scene, to_json
from repetend.kit.chapter import Chapter
from repetend.kit.report import Report
from repetend.kit.view import View

from .cursor import END, Cursor, Landmark, close_up
from .source import at_ending

FRAMES_BEHIND = 200
MOST_MARKS = 60
WORTH_A_LEAP = 0.5  # An engine reaches a landmark in under half the time that stepping takes.


class Playback:
    def __init__(self, start_run: Callable[[], Chapter[Any, Any]], *, asks: bool = False) -> None:
        self._start_run = start_run
        self._asks = asks
        self._mains = array("q")
        self._counter = Cursor(start_run(), mains=self._mains, asks=asks)
        self._cursor = self._fresh()
        shortcut = start_run().shortcut()
        self._shortcut = Resumable(shortcut) if shortcut else None
        self._frames: dict[int, str] = {}
        self._refill: Resumable[None] | None = None
        self._refilling = range(0)
        self._found: dict[tuple[str, str], int] = {}

    def _fresh(self, start: Landmark | None = None) -> Cursor:
        return Cursor(self._start_run(), asks=self._asks, start=start)

    def _landmark_before(self, step: int) -> Landmark | None:
        landmarks = self._counter.landmarks
        place = bisect.bisect_left(landmarks, (step,))
        return landmarks[place - 1] if place else None

    @property
    def total(self) -> int | None:
        """The number of the last step, which shows the result; None until it is counted."""
        return self._counter.step + 1 if self._counter.finished else None

    @property
    def counted(self) -> int:
        return self.total or self._counter.step

    def count(self) -> Work[None]:
        return self._counter.advance(END)

    def marks(self, most: int = MOST_MARKS) -> list[int]:
        """The main steps, thinned evenly if there are many."""
        return list(self._mains[:: max(1, -(-len(self._mains) // most))])

    def move(self, step: int, by: int, *, main: bool = False) -> Work[int]:
        """The step that lies `by` steps, or `by` main events, from `step`."""
        if by == 0 or (step == END and by > 0):
            return step
        if step == END or main:
            yield from self._counter.advance(step)
            step = min(step, self.total or END)
        if not main:
            return max(0, step + by)
        if by < 0:
            place = bisect.bisect_left(self._mains, step) + by
            return self._mains[place] if place >= 0 else 0
        place = bisect.bisect_right(self._mains, step) + by - 1
        for done in self.count():
            if place < len(self._mains):
                break
            yield done
        return self._mains[place] if place < len(self._mains) else END

    def frame(self, step: int, view: Mapping[str, str] | None = None) -> Work[tuple[int, str]]:
        """The step and its frame as JSON. Any step past the last event gives END."""
        step = yield from self._sought(step, View(view))
        if self._refill and step in self._refilling and step not in self._frames:
            yield from self._refill.wait()
        if not view and step in self._frames:
            return step, self._frames[step]
        if step < (self.total or END):
            start = self._landmark_before(step)
            is_far_behind = start and self._cursor.step < start.step * WORTH_A_LEAP
            if is_far_behind or not self._cursor.can_reach(step):
                self._cursor = self._fresh(start)
            yield from self._cursor.advance(step)
            if self._cursor.step == step:
                frame = to_json(self._cursor.frame(View(view)))
                if not view:
                    self._keep(step, frame)
                return step, frame
        return END, to_json(self._ending((yield from self._result()), View(view)))

    def _sought(self, step: int, view: View) -> Work[int]:
        """A view can name its step: the one that made something, or that reaches a position."""
        made, reach = view.get("made"), view.get("reach")
        if not (made or reach):
            return step
        if (made, reach) not in self._found:
            cursor = self._fresh()
            chapter, position = cursor.chapter, view.number("reach", 0, END)

            def is_sought(event: object) -> bool:
                if made:
                    return chapter.makes(event, made)
                return (chapter.position(event) or 0) >= position

            yield from cursor.search(is_sought)
            self._cursor = cursor
            self._found[made, reach] = END if cursor.finished else cursor.step
        return self._found[made, reach]

    def _ending(self, result: object, view: View) -> Frame:
        fresh = self._fresh()
        scene = fresh.chapter.ending(result, view)
        return Frame(scene, at_ending(fresh.outline), strip=close_up(scene))

    def report(self) -> Work[Report | None]:
        """The chapter's own report, if it has one."""
        chapter = self._start_run()
        if type(chapter).report is Chapter.report:
            return None
        return chapter.report((yield from self._result()))

    def _result(self) -> Work[object]:
        if self._shortcut:
            return (yield from self._shortcut.wait())
        yield from self.count()
        return self._counter.result

    def _keep(self, step: int, frame: str) -> None:
        self._frames[step] = frame
        if len(self._frames) > 4 * FRAMES_BEHIND:
            near = range(step - 2 * FRAMES_BEHIND, step + FRAMES_BEHIND)
            self._frames = {kept: self._frames[kept] for kept in near if kept in self._frames}

    def prepare_back(self, step: int) -> Work[None]:
        """Have frames ready behind a step before the reader asks for them."""
        if step == END:
            yield from self.count()
            step = self.counted
        lowest = step
        while lowest - 1 in self._frames:
            lowest -= 1
        if lowest == 0 or step - lowest >= FRAMES_BEHIND * 3 // 4:
            return
        if self._refill is None or lowest - 1 not in self._refilling:
            self._refilling = range(max(0, lowest - FRAMES_BEHIND), lowest)
            self._refill = Resumable(self._replay(self._refilling))
        yield from self._refill.wait()

    def _replay(self, steps: range) -> Work[None]:
        cursor = self._fresh(self._landmark_before(steps.start))
        for step in steps:
            yield from cursor.advance(step)
            self._keep(step, to_json(cursor.frame(View())))
            yield 1.0
        self._refill = None

    def scene(self, step: int, view: Mapping[str, str]) -> Work[Scene]:
        cursor = self._fresh()
        yield from cursor.advance(step) if step != END else ()
        if cursor.step == step:
            return cursor.scene(View(view))
        return self._start_run().ending((yield from self._result()), View(view))

    def questions(self) -> Iterator[tuple[int, Question] | float]:
        """Every question with its step, and progress in between."""
        cursor = self._fresh()
        while True:
            yield from cursor.advance(cursor.step + 1)
            if cursor.finished:
                return
            question = cursor.question()
            yield (cursor.step, question) if question else 0.0

    def frames(self) -> Iterator[Frame | float]:
        """Every frame in order, with progress in between."""
        cursor = self._fresh()
        while not cursor.finished:
            yield cursor.frame(View())
            yield from cursor.advance(cursor.step + 1)
        result = (yield from self._shortcut.wait()) if self._shortcut else cursor.result
        yield self._ending(result, View())

    def scenes(self) -> Iterator[Scene | float]:
        return (item.scene if isinstance(item, Frame) else item for item in self.frames())
