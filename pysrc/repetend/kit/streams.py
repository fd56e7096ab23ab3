"""A bit stream, drawn as labelled fields."""

from collections.abc import Callable, Mapping, Sequence

from repetend.algorithms.bit_reader import BadBitsError, CutOffError, TooLargeError
from repetend.algorithms.bits import Field
from repetend.frames import Box, Cell, Placed, Span, Tape, Track
from repetend.messages import say, say_n

from .view import View

FIELDS_SHOWN = 7
UNREAD_SHOWN = 8


def stream_tape(
    fields: Sequence[Field],
    bits: str | None,
    meaning: Callable[[Field], Cell],
    view: View,
    names: Mapping[str, str],
    *,
    active: int = 1,
) -> Tape:
    """The latest fields, the last `active` of them marked, and then any bits still to read.

    `names` words each field's label.
    """
    shown, pager = view.window("fields", len(fields), FIELDS_SHOWN, len(fields), lead=1)
    rows: list[list[Placed]] = [[], [], []]
    for at in shown:
        field = fields[at]
        text = field.bits if len(field.bits) < 15 else field.bits[:13] + "…"
        cells = (
            Cell(text, mark="" if at >= len(fields) - active else "faint"),
            Cell(names[field.label], "text", mark="faint"),
            meaning(field),
        )
        for number, (row, cell) in enumerate(zip(rows, cells, strict=True)):
            row.append(Placed(f"{number}@{field.start}", cell, at))
    read = fields[-1].start + len(fields[-1].bits) if fields else 0
    if bits and read < len(bits) and shown.stop == len(fields):
        more = "…" if read + UNREAD_SHOWN < len(bits) else ""
        rest = Cell(bits[read : read + UNREAD_SHOWN] + more, mark="unread")
        rows[0].append(Placed("rest", rest, shown.stop))
    first = max(shown.start, len(fields) - active)
    labels = say("Bits"), say("Field"), say("Means")
    return Tape(
        title=say("The stream"),
        note=say_n("{read} of {n} bit", "{read} of {n} bits", len(bits), read=read)
        if bits
        else say_n("{n} bit", "{n} bits", read),
        tracks=[Track(label, row) for label, row in zip(labels, rows, strict=True)],
        columns=(shown.start, shown.start + FIELDS_SHOWN + 1),
        boxes=[Box("now", Span(0, first, shown.stop - 1, 3))] if first < shown.stop else [],
        pager=pager,
        empty=say("There are no bits."),
    )


def why_unreadable(failure: BadBitsError, names: Mapping[str, str]) -> str:
    field, start = names[failure.label], failure.start
    if isinstance(failure, CutOffError):
        return say(
            "The stream is cut off at bit {end}, inside the {field} that starts at bit {start}.",
            end=failure.end,
            field=field,
            start=start,
        )
    if isinstance(failure, TooLargeError):
        return say(
            "The {field} at bit {start} is past the limit of {most}.",
            field=field,
            start=start,
            most=failure.most,
        )
    return say("The {field} at bit {start} cannot be right.", field=field, start=start)
