"""The list of cells."""

from repetend.algorithms.extensible.cells import Cells
from repetend.algorithms.extensible.patterns import Pattern, Rules
from repetend.frames import Mark, Rich, Row, Table
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.kit.view import View, select
from repetend.messages import say

from .occurrences import spans_in_words

LANES, LINES = 4, 9


def cell_table(
    look: Look,
    cells: Cells,
    view: View,
    focus: Pattern | None = None,
    *,
    judged_by: Rules | None = None,
    chosen: bool = False,
) -> Table:
    """`judged_by` marks each cell against the quorum, and `chosen` lets the reader pick one."""
    listing = list(cells)
    lanes = LANES if look.unit != "words" else 2
    place = listing.index(focus) if focus else 0
    shown, pager = view.page("cells", len(listing), lanes * LINES, place)
    rows = []
    for at in shown:
        cell, spans = listing[at], cells[listing[at]]
        mark: Mark = "focus" if cell == focus else ""
        if judged_by:
            mark = "gone" if judged_by.support(spans) < judged_by.quorum else "good"
        columns: list[Rich] = [named(look, cell, 16), spans_in_words(spans, 2)]
        rows.append(Row(repr(cell), columns, mark, select("cell", at) if chosen else None))
    return Table(
        title=say("Cells and their spans"),
        rows=rows,
        align="lL",
        lanes=lanes,
        height=LINES,
        pager=pager,
        empty=say("None."),
    )
