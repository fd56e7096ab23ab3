"""The motifs behind a count, in kinds whose sizes add up to it."""

from collections.abc import Sequence

from repetend.engines.motifs.strand import Packed
from repetend.frames import Link, Rich, Row, Table
from repetend.kit.motifs.artist import Artist
from repetend.kit.view import View, select
from repetend.messages import say, verbatim

ROOM, LONGEST_NAME = 28, 19  # in characters
Family = tuple[str, Sequence[Packed]]


def families_table(
    artist: Artist, families: Sequence[Family], total: tuple[str, int] | None, view: View
) -> tuple[Table, Packed | None]:
    """Also the motif that is chosen. A total is that of the families before the last."""
    named: list[Packed] = []
    rows = []
    for label, motifs in families:
        fitting = _that_fit(motifs)
        names: list[Rich] = [
            (Link(artist.name(motif, LONGEST_NAME), select("motif", rank)), " ")
            for rank, motif in enumerate(fitting, len(named))
        ]
        named += fitting
        more = "…" if len(fitting) < len(motifs) else ""
        rows.append(Row(label, [label, f"{len(motifs):,}", [*names, more]]))
    if total:
        rows.insert(-1, Row("total", [total[0], f"{total[1]:,}", ""], "solid"))
    table = Table(
        title=say("What was counted"),
        note=say("Choose a motif") if named else "",
        rows=rows,
        align=verbatim("lrL"),
        height=4,
        weight=2.6,
    )
    with_a_hole = next((rank for rank, one in enumerate(named) if None in one.pattern), 0)
    return table, named[view.number("motif", with_a_hole, len(named))] if named else None


def _that_fit(motifs: Sequence[Packed]) -> Sequence[Packed]:
    used = 0
    for rank, motif in enumerate(motifs):
        used += min(len(motif), LONGEST_NAME) + 3
        if used > ROOM:
            return motifs[:rank]
    return motifs
