"""A long row of cells, wrapped into lines."""

from collections.abc import Callable, Iterable, Sequence

from repetend.frames import Box, Cell, Go, Mark, Placed, Rich, Span, Tape, Track
from repetend.messages import say

from .symbols import Look
from .view import TAPE_COLUMNS, View, columns_that_fit

Stretch = tuple[int, int, Mark, int | None]  # first, last, mark, colour


def paragraph(  # noqa: PLR0913 - the last six are optional
    title: str,
    size: int,
    cell_at: Callable[[int], tuple[str, Cell]],
    view: View,
    *,
    key: str = "text",
    focus: int = 0,
    stretches: Iterable[Stretch] = (),
    shape: tuple[int, int] = (4, 28),
    go: Callable[[int], Go] | None = None,
    note: Rich = "",
) -> Tape:
    """`cell_at` gives a position's id and cell, and `shape` the lines and the cells in each.

    `key` names the picture in a link that has paged through it.
    """
    lines, columns = shape
    shown, pager = view.page(key, size, lines * columns, focus)
    tracks = []
    for start in range(shown.start, shown.start + lines * columns, columns):
        line = range(start, min(start + columns, shown.stop))
        cells = [Placed(*cell_at(at), at - start, go=go(at) if go else None) for at in line]
        tracks.append(Track(f"{start:,}" if cells else "", cells))
    boxes = []
    for first, last, mark, colour in stretches:
        for row, start in enumerate(shown[::columns]):
            left, right = max(first, start), min(last, start + columns - 1, shown.stop - 1)
            if left <= right:
                boxes.append(
                    Box(
                        f"{first}-{last}/{row}",
                        Span(row, left - start, right - start),
                        mark,
                        colour,
                    )
                )
    return Tape(
        title=title,
        note=note,
        tracks=tracks,
        columns=(0, columns),
        boxes=boxes,
        wrapped_from=shown.start,
        pager=pager,
        empty=say("Nothing yet."),
    )


def marked_text(
    look: Look, text: Sequence[str], span: range, view: View, columns: int = TAPE_COLUMNS
) -> Tape:
    """The input, with a box round the stretch that this step is about."""
    return paragraph(
        say("The text"),
        len(text),
        lambda at: (str(at), look.cell(text[at])),
        view,
        focus=span.start,
        stretches=[(span.start, span.stop - 1, "focus", None)],
        shape=(4, columns_that_fit(text, span.start, columns)),
    )


def paragraph_shape(size: int, columns: int, most_lines: int = 4) -> tuple[int, int]:
    """No more lines than a text needs, so that its cells can be large."""
    return max(1, min(most_lines, -(-size // columns))), max(min(columns, size), min(columns, 12))
