"""A common motif, drawn under both strings."""

from collections.abc import Sequence

from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.frames import Tape
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.view import View
from repetend.messages import say

TITLES = say("In s"), say("In t")


def in_both(  # noqa: PLR0913 - all but four are optional
    artist: Artist,
    both: Common,
    motif: Packed | None,
    view: View,
    *,
    titles: tuple[str, str] = TITLES,
    rows: int = 7,
    tiles: Sequence[tuple[Packed, int]] = (),
    witness: int | None = None,
) -> list[Tape]:
    parts = {"s": range(len(both.s)), "t": range(both.t_start, both.t_start + len(both.t))}
    return [
        at_occurrences(
            artist,
            title,
            motif,
            view,
            key=key,
            covers=tiles,
            witness=witness,
            part=part,
            rows=rows,
            room=14,
        )
        for title, (key, part) in zip(titles, parts.items(), strict=True)
    ]
