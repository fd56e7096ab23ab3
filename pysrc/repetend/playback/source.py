"""Where a run stands in its algorithm's outline."""

from collections.abc import Iterator
from types import FrameType, GeneratorType
from typing import Any

from repetend.frames import Listing, Source
from repetend.kit.chapter import Chapter

from .outline import Outline
from .scope import current_names


def at_opening(outline: Outline) -> Source:
    return Source(outline.listings, 0, 0)


def at_ending(outline: Outline) -> Source:
    return Source(outline.listings, 0, len(outline.listings[0].parts) - 1)


def at_event(outline: Outline, steps: object, event: object, chapter: Chapter[Any, Any]) -> Source:
    """Read from the suspended generator. If a twin runs, the event's type tells the line."""
    listings, stack = outline.listings, list(_stack(outline, steps))
    if not stack:
        number, line = outline.yields[type(event).__name__][0]
        part = _part(listings[number], line)
        return Source(listings, number, part, line, twin=True, inexact=chapter.is_inexact())
    *callers, (number, line, frame) = stack
    values = frame.f_locals
    current = current_names(listings[number].code, line).intersection(values)
    described = [
        (name, chapter.describe(values[name])) for name in chapter.shown_locals if name in current
    ]
    return Source(
        listings,
        number,
        _part(listings[number], line),
        line,
        callers=[(caller, _part(listings[caller], at)) for caller, at, _ in callers],
        locals=[(name, shown) for name, shown in described if shown is not None],
    )


def _stack(outline: Outline, steps: object) -> Iterator[tuple[int, int, FrameType]]:
    """The listing, the line and the frame of each plain generator that is running."""
    while isinstance(steps, GeneratorType) and (frame := steps.gi_frame):
        number = outline.starts.get((frame.f_globals["__name__"], frame.f_code.co_firstlineno))
        if number is not None:
            yield number, frame.f_lineno - outline.listings[number].first, frame
        steps = steps.gi_yieldfrom


def _part(listing: Listing, line: int) -> int:
    return next(at for at, part in enumerate(listing.parts) if part.first <= line < part.stop)
