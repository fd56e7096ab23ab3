"""The expected result beside a student's. What differs is signed and framed, not just coloured."""

import functools
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from repetend.frames import Box, Mark, Panel, Placed, Rich, Span, Tape, Track
from repetend.messages import passage, say

from .patterns import item_cell
from .prose import left_out
from .symbols import Look
from .task import Results

Item = TypeVar("Item", bound=Hashable)

LOOK = Look("characters")
MOST_ROWS = 6
MOST_COLUMNS = 40


@dataclass(frozen=True)
class Side:
    """One of the two results. With nothing to compare it with, `other` is the same result."""

    result: Any
    other: Any
    is_expected: bool

    @property
    def title(self) -> str:
        return say("Expected") if self.is_expected else say("Yours")

    @property
    def mark(self) -> Mark:
        """For what this side has and the other has not."""
        return "focus" if self.is_expected else "bad"

    def signed(self, label: str) -> str:
        return f"{'▸' if self.is_expected else '✕'} {label}".strip()


def on_each_side(draw: Callable[..., Panel]) -> Callable[..., list[Panel]]:
    """From a function that draws a `Side`, one that draws the `Results`."""

    @functools.wraps(draw)
    def both(results: Results, *arguments: object) -> list[Panel]:
        expected, actual = results.expected, results.actual
        if actual is None:
            return [draw(Side(expected, expected, True), *arguments)]
        sides = Side(expected, actual, True), Side(actual, expected, False)
        return [draw(side, *arguments) for side in sides]

    return both


def compared(items: Iterable[Item], others: Iterable[Item]) -> list[tuple[Item, bool]]:
    """Each item, and whether the others lack it. One that is here once too often counts so."""
    left, found = Counter(others), []
    for item in items:
        found.append((item, left[item] <= 0))
        left[item] -= 1
    return found


def first_difference(one: Sequence[object], other: Sequence[object]) -> int:
    """The length of the shorter, if it is the start of the longer."""
    pairs = enumerate(zip(one, other, strict=False))
    return next((at for at, (a, b) in pairs if a != b), min(len(one), len(other)))


def spelled(name: str, pattern: str, start: int = 0, mark: Mark = "") -> list[Placed]:
    """A text or a pattern, a cell to a column. A full stop is a don't care."""
    if not isinstance(pattern, str) or max(len(pattern), abs(start)) > MOST_COLUMNS:
        raise ValueError(pattern)
    return [
        Placed(f"{name}/{at}", item_cell(LOOK, None if item == "." else item, mark), at)
        for at, item in enumerate(pattern, start)
    ]


def extent(tracks: Iterable[Track]) -> tuple[int, int]:
    cells = [placed for track in tracks for placed in track.cells]
    return (
        min((placed.column for placed in cells), default=0),
        max((placed.column + placed.span for placed in cells), default=1),
    )


@dataclass(frozen=True)
class Entry:
    """A part of a result, with the cells of each place where it lies in the text."""

    label: str
    places: Sequence[Sequence[Placed]]
    differs: bool


def under_the_text(
    side: Side, text: Track, entries: Iterable[Entry], note: Rich = "", *, ruler: bool = True
) -> Tape:
    """Each entry has rows of its own. Those that differ come first, so they are never left out."""
    rows = [
        (entry, number, lane)
        for entry in sorted(entries, key=lambda entry: not entry.differs)
        for number, lane in enumerate(_lanes(entry.places))
    ]
    tracks, boxes = [text], []
    for row, (entry, number, lane) in enumerate(rows[:MOST_ROWS], 1):
        label = "" if number else entry.label
        cells = [replace(one, id=f"{row}/{one.column}") for place in lane for one in place]
        tracks.append(Track(side.signed(label) if entry.differs else label, cells))
        for place in lane:
            span = Span(row, place[0].column, place[-1].column + place[-1].span - 1)
            mark: Mark = side.mark if entry.differs else "solid"
            boxes.append(Box(f"{row}/{span.first}", span, mark, place[0].cell.colour))
    if not rows:
        legend = say("It has none.")
    elif not rows[0][0].differs:
        legend = ""
    else:
        legend = say("Yours lacks ▸.") if side.is_expected else say("✕ does not belong.")
    hidden = sum(len(lane) for *_, lane in rows[MOST_ROWS:])
    return Tape(
        title=side.title,
        note=passage(note, legend, left_out(hidden)),
        tracks=tracks,
        columns=extent(tracks),
        boxes=boxes,
        ruler=(0, len(text.cells)) if ruler else None,
        empty=say("The text is empty."),
    )


def _lanes(places: Iterable[Sequence[Placed]]) -> list[list[Sequence[Placed]]]:
    lanes: list[list[Sequence[Placed]]] = []
    for place in places:
        free = (one for one in lanes if one[-1][-1].column + one[-1][-1].span <= place[0].column)
        if lane := next(free, None):
            lane.append(place)
        else:
            lanes.append([place])
    return lanes
