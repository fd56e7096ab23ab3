"""A grey picture three times: as it was, with its holes, and restored."""

from collections.abc import Set
from dataclasses import replace

from repetend.algorithms.substitute.pictures import Rows
from repetend.frames import Grid, Ink
from repetend.messages import say

LEVELS = 8


def three_pictures(rows: Rows, lost: Set[int], done: Rows) -> list[Grid]:
    """`done` are the rows that are restored so far."""
    levels = max(LEVELS, 1 + max(map(max, rows)))
    greys = [Ink(20 + 215 * level // (levels - 1)) for level in range(levels)]
    holes = [
        [levels if y * len(row) + x in lost else grey for x, grey in enumerate(row)]
        for y, row in enumerate(rows)
    ]
    restored = [
        [grey + levels * (grey != rows[y][x]) for x, grey in enumerate(row)]
        for y, row in enumerate(done)
    ]
    restored += [[2 * levels] * len(rows[0])] * (len(rows) - len(done))
    wrong = _last_labelled([replace(ink, mark="bad") for ink in greys], say("wrong"))
    return [
        Grid(title=say("Original"), rows=rows, inks=_last_labelled(greys, say("lightest"))),
        Grid(
            title=say("With holes"), rows=holes, inks=[*greys, Ink(mark="focus", label=say("lost"))]
        ),
        Grid(title=say("Restored"), rows=restored, inks=[*greys, *wrong, Ink()]),
    ]


def _last_labelled(inks: list[Ink], label: str) -> list[Ink]:
    return [*inks[:-1], replace(inks[-1], label=label)]
