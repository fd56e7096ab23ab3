"""A bit stream, drawn as labelled fields."""

from collections.abc import Callable, Sequence

from ...algorithms.bitstream import Field
from ...frames import Box, Cell, Placed, Span, Tape, Track
from .view import View

FIELDS_SHOWN = 7
UNREAD_SHOWN = 8


def stream_tape(
    fields: Sequence[Field],
    bits: str | None,
    meaning: Callable[[Field], Cell],
    view: View,
    *,
    active: int = 1,
) -> Tape:
    """The latest fields, the last `active` of them marked, and then any bits still to read."""
    shown, pager = view.window("fields", len(fields), FIELDS_SHOWN, len(fields), lead=1)
    rows: list[list[Placed]] = [[], [], []]
    for at in shown:
        field = fields[at]
        text = field.bits if len(field.bits) < 15 else field.bits[:13] + "…"
        cells = (
            Cell(text, mark="" if at >= len(fields) - active else "faint"),
            Cell(field.label, "text", mark="faint"),
            meaning(field),
        )
        for number, (row, cell) in enumerate(zip(rows, cells, strict=True)):
            row.append(Placed(f"{number}@{field.start}", cell, at))
    read = fields[-1].start + len(fields[-1].bits) if fields else 0
    if bits and read < len(bits) and shown.stop == len(fields):
        rest = bits[read : read + UNREAD_SHOWN] + "…" * (read + UNREAD_SHOWN < len(bits))
        rows[0].append(Placed("rest", Cell(rest, mark="unread"), shown.stop))
    first = max(shown.start, len(fields) - active)
    return Tape(
        title="The stream",
        note=f"{read:,} of {len(bits):,} bits" if bits else f"{read:,} bits",
        tracks=[
            Track(label, row) for label, row in zip(("Bits", "Field", "Means"), rows, strict=True)
        ],
        columns=(shown.start, shown.start + FIELDS_SHOWN + 1),
        boxes=[Box("now", Span(0, first, shown.stop - 1, 3))] * (first < shown.stop),
        pager=pager,
        empty="There are no bits.",
    )
