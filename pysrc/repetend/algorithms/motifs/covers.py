"""Whether other motifs account for a maximal motif.

Whatever covers an occurrence holds the motif and a letter
more. So it is enough to try each single further letter.
"""

from collections import defaultdict
from typing import NamedTuple

from .patterns import Motif, Text, merge_at


class Cover(NamedTuple):
    offset: int  # of its further letter, from the motif's start
    positions: list[int]  # the occurrences that have the letter


Covers = list[Cover]


def covers_of(motif: Motif, text: Text, quorum: int) -> Covers:
    """Each way to add one letter and still have a quorum."""
    sharing = defaultdict(list)
    for position in motif.positions:
        for i, letter in enumerate(text):
            sharing[i - position, letter].append(position)
    # A letter that all of them share is in the motif already.
    covers = [
        Cover(offset, positions)
        for (offset, _), positions in sharing.items()
        if quorum <= len(positions) < len(motif.positions)
    ]
    return leftmost_first(covers, quorum)


def leftmost_first(covers: Covers, quorum: int) -> Covers:
    """By first occurrence, then by where the quorum is met."""
    return sorted(
        covers,
        key=lambda x: (x.positions[0], x.positions[quorum - 1]),
    )


def uncovered(motif: Motif, covers: Covers) -> int | None:
    """The first occurrence that none of the covers holds."""
    covered = {p for cover in covers for p in cover.positions}
    bare = set(motif.positions) - covered
    return min(bare, default=None)


def unshifted(covers: Covers) -> Covers:
    """Those that start where the motif does."""
    return [cover for cover in covers if cover.offset > 0]


def unshifted_maximal(covers: Covers, text: Text) -> Covers:
    """Those that still start there when grown to be maximal."""
    return [
        Cover(offset, positions)
        for offset, positions in unshifted(covers)
        if merge_at(text, positions).positions == positions
    ]
