"""A motif's occurrences under each other, gaps and all."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from repetend.algorithms.extensible.patterns import DASH, DOT, Item, Pattern, Span
from repetend.engines.extensible.matcher import Matcher
from repetend.frames import Cell, Link, Placed, Rich, Tape, Track
from repetend.inputs import Text
from repetend.kit import patterns
from repetend.kit.symbols import Look
from repetend.kit.view import View, select
from repetend.messages import passage, say

ROWS, COLUMNS = 10, 27
DASH_COLOUR = 3  # unlike the green of the letters
LONGEST_STRETCH, LONGEST_NAME = 14, 12  # in characters


def aligned(
    pattern: Pattern, spans: Sequence[Span], text: Text, matcher: Matcher, view: View
) -> Tape:
    look, items = Look(text.unit), list(pattern.items())
    rows, pager = view.page("places", len(spans), ROWS)
    start = view.number("columns", 0, len(items))
    near = range(max(0, start - COLUMNS), min(start + COLUMNS, len(items)))
    under = [list(_under_items(pattern, spans[row], matcher)) for row in rows]
    columns = {
        at: [
            *(_cell(look, items[at], text.symbols[parts[at]]) for parts in under),
            _own_cell(look, items[at]),
        ]
        for at in near
    }
    widths = {at: _width(cells) for at, cells in columns.items()}
    shown = range(start, start + _fitting(widths[at] for at in range(start, near.stop)))
    earlier = _fitting(widths[at] for at in reversed(range(near.start, start)))
    # A tape widens a column of words by itself, so only a dash needs several.
    edges = [0, *accumulate(widths[at] if items[at] == DASH else 1 for at in shown)]
    labels = [*(_place(text, spans[row][0]) for row in rows), say("Motif")]
    tracks = [
        Track(
            label,
            [
                Placed(f"{row}/{at}", columns[at][row], left, right - left)
                for at, (left, right) in zip(shown, pairwise(edges), strict=True)
            ],
            rule=row == len(rows),
        )
        for row, label in enumerate(labels)
    ]
    return Tape(
        title=say("Aligned"),
        note=_sideways(shown, earlier, len(items)),
        tracks=tracks,
        columns=(0, edges[-1]),
        pager=pager,
    )


def _under_items(pattern: Pattern, span: Span, matcher: Matcher) -> Iterator[slice]:
    """The part of the text that each letter, dot and dash stands for."""
    places = matcher.alignment(pattern, span)
    for gap, (left, right) in zip(pattern.gaps, pairwise(places), strict=True):
        edges = (left, left + 1, right) if gap == DASH else range(left, right + 1)
        yield from (slice(first, stop) for first, stop in pairwise(edges))
    yield slice(span[1], span[1] + 1)


def _cell(look: Look, item: Item, symbols: Sequence[str]) -> Cell:
    if item == DASH:
        return Cell(
            _cut(look.join(map(look.glyph, symbols)), LONGEST_STRETCH), "pattern", DASH_COLOUR
        )
    cell = look.cell(symbols[0], "solid")
    return Cell(cell.text, "text", mark="faint") if item == DOT else cell


def _own_cell(look: Look, item: Item) -> Cell:
    if item == DASH:
        return Cell(patterns.DASH, "dash", DASH_COLOUR)
    return Cell(patterns.GAP, "gap") if item == DOT else look.cell(str(item), "solid")


def _width(cells: Sequence[Cell]) -> int:
    """In columns of one letter."""
    longest = max(len(cell.text) for cell in cells)
    return 1 if longest == 1 else 1 + longest // 2


def _fitting(widths: Iterable[int]) -> int:
    return sum(total <= COLUMNS for total in accumulate(widths))


def _place(text: Text, position: int) -> str:
    if not text.records or len(text.records) == 1:
        return say("at {position}", position=position)
    # Of records that start at one place, all but the last are empty.
    number = bisect_right(text.records, position, key=lambda record: record.start)
    name, start = text.records[number - 1]
    name = "".join(map(Look("characters").glyph, name[: LONGEST_NAME + 1]))
    name = _cut(name, LONGEST_NAME) or say("Record {number}", number=number)
    return say("{record} at {position}", record=name, position=position - start)


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def _sideways(shown: range, earlier: int, total: int) -> Rich:
    left = Link(say("‹ Left"), select("columns", shown.start - earlier))
    right = Link(say("Right ›"), select("columns", shown.stop))
    return passage(left if earlier else "", right if shown.stop < total else "")
