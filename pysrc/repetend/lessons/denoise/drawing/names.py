"""Tables of pieces and their names."""

from collections.abc import Sequence

from repetend.algorithms.denoise.naming import Paired
from repetend.frames import Cell, Row, Table
from repetend.kit.view import View
from repetend.messages import say

from .artist import Artist


def short(name: int) -> str:
    return f"{name:d}" if name < 10**6 else f"…{name % 10**5:05}"


def names_table(artist: Artist, names: Sequence[int], k: int, focus: int, view: View) -> Table:
    lanes, lines = 3 if artist.look.unit != "words" else 2, 6
    shown, pager = view.page("names", len(names), lanes * lines, focus)
    rows = [
        Row(
            str(at),
            [f"{at:,}", artist.piece(at, k), Cell(short(names[at]), "text")],
            "focus" if at == focus else "",
        )
        for at in shown
    ]
    return Table(
        title=say("The names of the pieces"),
        head=[say("Start"), say("Piece"), say("Name")],
        rows=rows,
        align="rlL",
        lanes=lanes,
        height=lines,
        pager=pager,
        empty=say("No piece has a name yet."),
    )


def pairs_table(
    artist: Artist, paired: Paired, order: Sequence[int], view: View, names: Sequence[int] = ()
) -> Table:
    lanes, lines = 4 if artist.look.unit != "words" and len(artist.noisy) < 100 else 2, 9
    shown, pager = view.page("pairs", len(order), lanes * lines)
    rows = [
        Row(
            str(start),
            [
                f"{start:,}",
                artist.piece(start, paired.length, 8),
                "({:d}, {:d})".format(*paired.pairs[start]),
                f"→ {names[start]}" if names else "",
            ],
        )
        for start in (order[at] for at in shown)
    ]
    return Table(
        title=say("Each piece, with its start and the names of its two parts"),
        note=artist.numbering() if paired.part == 1 else "",
        rows=rows,
        align="rllL",
        lanes=lanes,
        height=lines,
        pager=pager,
    )
