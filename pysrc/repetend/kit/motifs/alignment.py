"""A motif's occurrences under each other, over a row for the motif."""

from collections.abc import Sequence

from repetend.engines.motifs.strand import Packed
from repetend.frames import Box, Cell, Mark, Placed, Span, Tape, Track
from repetend.messages import say

from ..patterns import item_cell
from ..symbols import Look
from ..view import View, columns_that_fit

COLUMNS, BEFORE_THE_RUN = 17, 2
ROWS_FOR_TWO_BANDS = 2  # So few leave room to go on underneath.


def alignment(
    look: Look, motif: Packed, run: range, rows: Sequence[tuple[str, int]], view: View
) -> Tape:
    """It opens on the run. A row is a label, and a position in the motif's text."""
    letters = [item or "" for item in motif.text[motif.start + run.start :][:COLUMNS]]
    size = columns_that_fit(letters, 0, COLUMNS)
    most = size * (2 if len(rows) <= ROWS_FOR_TWO_BANDS else 1)
    columns, pager = view.window("columns", len(motif), most, run.start - BEFORE_THE_RUN, lead=0)

    def cell(position: int, at: int) -> Cell:
        mark: Mark = "solid" if motif.solid >> at & 1 else "faint"
        return item_cell(look, motif.text[position + at], mark)

    def item(at: int) -> Cell:
        is_solid = motif.solid >> at & 1
        return item_cell(look, motif.text[motif.start + at] if is_solid else None, "solid")

    tracks: list[Track] = []
    boxes = []
    for band in (columns[at : at + size] for at in range(0, len(columns), size)):
        first, stop = max(run.start, band.start), min(run.stop, band.stop)
        if first < stop:
            span = Span(len(tracks), first - band.start, stop - 1 - band.start, len(rows) + 1)
            boxes.append(Box(f"run{len(tracks)}", span))
        for label, position in rows:
            cells = [Placed(f"{position}+{at}", cell(position, at), at - band.start) for at in band]
            tracks.append(Track(label if band.start == columns.start else say("continued"), cells))
        pattern = [Placed(f"motif{at}", item(at), at - band.start) for at in band]
        tracks.append(Track(say("Motif"), pattern, True))
    return Tape(
        title=say("Its occurrences"),
        tracks=tracks,
        columns=(0, min(size, len(columns))),
        boxes=boxes,
        pager=pager,
    )
