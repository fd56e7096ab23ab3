"""Extensible patterns at their occurrences."""

from collections.abc import Sequence
from itertools import pairwise

from repetend.algorithms.extensible.patterns import DASH, Pattern
from repetend.algorithms.extensible.patterns import Span as Occurrence
from repetend.engines.extensible.matcher import Matcher
from repetend.frames import Box, Cell, Mark, Placed, Shape, Span, Tape, Track
from repetend.kit import patterns
from repetend.kit.extensible import named
from repetend.kit.patterns import GAP
from repetend.kit.prose import left_out, listed
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say, say_n

Group = tuple[Pattern, Sequence[Occurrence], Mark]
COLUMNS = 33


def spans_in_words(spans: Sequence[Occurrence], most: int = 4) -> str:
    return listed([f"{first}–{last}" for first, last in spans[:most]], most, len(spans))


def at_spans(
    title: str,
    look: Look,
    matcher: Matcher,
    groups: Sequence[Group],
    view: View,
    focus: int | None = None,
    rows: int = 5,
) -> Tape:
    """The text, and patterns under it with their dashes stretched to fit."""
    text = [symbol or "" for symbol in matcher.text]
    firsts = [spans[0][0] for _, spans, _ in groups if spans]
    centre = focus if focus is not None else firsts[0] if firsts else 0
    size = columns_that_fit(text, centre, COLUMNS)
    shown, pager = view.window("text", len(text), size, centre, lead=0.5 if focus else 0.1)
    lanes: list[list[Placed]] = []
    boxes, hidden = [], 0
    for pattern, spans, mark in groups:
        like = named(look, pattern)
        for first, last in spans:
            if last < shown.start or first >= shown.stop:
                continue
            lane = next(
                (at for at, cells in enumerate(lanes) if _is_clear(cells, first, last)), len(lanes)
            )
            if lane >= rows - 1:
                hidden += 1
                continue
            lanes += [[]] * (lane == len(lanes))
            places = matcher.alignment(pattern, (first, last))
            lanes[lane] += cells_at(look, pattern, places, like, mark, shown)
            span = Span(lane + 1, max(first, shown.start), min(last, shown.stop - 1))
            boxes.append(Box(f"{first}/{lane}", span, mark or "solid", like.colour))
    letters = [Placed(f"in{at}", look.cell(text[at]), at) for at in shown]
    tracks = [Track("", cells) for cells in (letters, *lanes, *[[]] * (2 - len(lanes)))]

    columns = shown.start, shown.stop
    return Tape(
        title=title,
        note=passage(_borders_in(shown, matcher.rules.borders), left_out(hidden)),
        tracks=tracks,
        columns=columns,
        boxes=boxes,
        ruler=columns,
        pager=pager,
        empty=say("There is no input yet."),
    )


def _borders_in(shown: range, borders: frozenset[int]) -> str:
    if not (seen := [at for at in shown if at in borders]):
        return ""
    return say_n(
        "A record begins at {places}.",
        "Records begin at {places}.",
        len(seen),
        places=listed(seen, 4),
    )


def cells_at(
    look: Look, pattern: Pattern, places: Sequence[int], like: Cell, mark: Mark, shown: range
) -> list[Placed]:
    """A pattern with its letters at these places."""
    span = places[0], places[-1]
    parts: list[tuple[int, int, str, Shape]] = [
        (at, at + 1, look.cell(letter).text, "symbol")
        for at, letter in zip(places, pattern.letters, strict=True)
    ]
    for gap, (left, right) in zip(pattern.gaps, pairwise(places), strict=True):
        if gap == DASH:
            parts.append((left + 1, right, patterns.DASH, "dash"))
        else:
            parts += [(at, at + 1, GAP, "gap") for at in range(left + 1, right)]
    cells = []
    for start, stop, text, shape in sorted(parts):
        columns = range(max(start, shown.start), min(stop, shown.stop))
        cell = Cell(text, shape, like.colour, like.key, "faint" if mark == "bad" else "")
        if columns:
            cells.append(Placed(f"{span}{mark}@{start}", cell, columns.start, len(columns)))
    return cells


def _is_clear(lane: Sequence[Placed], first: int, last: int) -> bool:
    return all(placed.column + placed.span <= first or placed.column > last for placed in lane)
