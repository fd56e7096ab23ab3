"""The tiling basis, from the merges."""

from dataclasses import dataclass

from ..steps import Steps
from .covers import covers_of, uncovered
from .merges import Shifts, all_shifts
from .patterns import (
    Motif,
    MotifLike,
    Pattern,
    Text,
    merge_at,
    occurrences,
)


@dataclass(slots=True)
class Built:
    shifts: Shifts
    merge: MotifLike  # Its pattern is empty if nothing agrees.


@dataclass(slots=True)
class Joined:
    shifts: Shifts
    merge: MotifLike  # with the positions found so far


@dataclass(slots=True)
class Strayed:
    merge: MotifLike
    stray: int  # an occurrence that no shift found


@dataclass(slots=True)
class Located:
    merge: MotifLike


@dataclass(slots=True)
class Tiled:
    merge: MotifLike


@dataclass(slots=True)
class Kept:
    merge: MotifLike
    witness: int


Event = Built | Joined | Strayed | Located | Tiled | Kept
Search = Steps[Event, list[Motif]]


def tiling_basis(text: Text, quorum: int) -> Search:
    """Pisanti and others, Section 4.1: the four steps."""
    #: Build the merge of every shift
    merges = {}
    for shifts in all_shifts(text, quorum):
        merge = merge_at(text, [0, *shifts])
        if merge.pattern:
            merges[shifts] = merge
        yield Built(shifts, merge)
    #: Join equal merges, and the places where they were found
    distinct: dict[Pattern, Motif] = {}
    for shifts, merge in merges.items():
        earlier = distinct.get(merge.pattern, merge)
        distinct[merge.pattern] = joined(earlier, merge)
        yield Joined(shifts, distinct[merge.pattern])
    #: Search the text for each distinct merge:
    survivors = []
    for merge in distinct.values():
        everywhere = set(occurrences(merge.pattern, text))
        #: it also occurs where no shift found it: drop it
        if strays := everywhere - set(merge.positions):
            yield Strayed(merge, min(strays))
        #: otherwise it goes on to the full test
        else:
            survivors.append(merge)
            yield Located(merge)
    #: Look for covers of each merge that is left:
    basis = []
    for merge in survivors:
        covers = covers_of(merge, text, quorum)
        witness = uncovered(merge, covers)
        #: every occurrence is covered: it is tiled, so drop it
        if witness is None:
            yield Tiled(merge)
        #: otherwise keep it
        else:
            basis.append(merge)
            yield Kept(merge, witness)
    #: Return what was kept, which is the tiling basis
    return basis


def joined(one: Motif, other: Motif) -> Motif:
    """Two merges with one pattern pool their positions."""
    positions = {*one.positions, *other.positions}
    return Motif(one.pattern, sorted(positions))
