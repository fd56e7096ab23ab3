"""A motif's occurrences under each other, over a row for the motif."""

from collections.abc import Sequence

from repetend.engines.motifs.strand import Packed
from repetend.frames import Box, Cell, Placed, Span, Tape, Track
from repetend.messages import say

from ..patterns import item_cell
from ..symbols import Look
from ..view import View, columns_that_fit

COLUMNS, BEFORE_THE_RUN = 27, 2


def alignment(
    look: Look, motif: Packed, run: range, rows: Sequence[tuple[str, int]], view: View
) -> Tape:
    """It opens on the run. A row is a label, and a position in the motif's text."""
    letters = [item or "" for item in motif.text[motif.start + run.start :][:COLUMNS]]
    size = columns_that_fit(letters, 0, COLUMNS)
    columns, pager = view.window("columns", len(motif), size, run.start - BEFORE_THE_RUN, lead=0)
    solid = {column for column in columns if motif.solid >> column & 1}

    def track(label: str, position: int) -> Track:
        def cell(column: int) -> Cell:
            symbol = motif.text[position + column]
            return item_cell(look, symbol, "solid" if column in solid else "faint")

        return Track(label, [Placed(f"{position}+{at}", cell(at), at) for at in columns])

    items = {at: motif.text[motif.start + at] if at in solid else None for at in columns}
    pattern = [Placed(f"motif{at}", item_cell(look, items[at], "solid"), at) for at in columns]
    first, stop = max(run.start, columns.start), min(run.stop, columns.stop)
    return Tape(
        title=say("Its occurrences"),
        tracks=[*(track(*row) for row in rows), Track(say("Motif"), pattern, True)],
        columns=(columns.start, columns.stop),
        boxes=[Box("run", Span(0, first, stop - 1, len(rows) + 1))] * (first < stop),
        pager=pager,
    )
