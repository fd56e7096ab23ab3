"""The text against shifted copies of itself."""

from collections.abc import Iterator, Sized
from dataclasses import dataclass
from itertools import combinations

from ..steps import Steps
from .patterns import (
    Motif,
    MotifLike,
    Text,
    shared_letters,
    trimmed,
)

Shifts = tuple[int, ...]


@dataclass(slots=True)
class Slid:
    shifts: Shifts


@dataclass(slots=True)
class Compared:
    shifts: Shifts


@dataclass(slots=True)
class Merged:
    shifts: Shifts
    merge: MotifLike  # with the positions that they found


Event = Slid | Compared | Merged
Search = Steps[Event, list[Motif]]


def merges(text: Text, quorum: int) -> Search:
    """Pisanti and others, Definitions 15 and 19: merges."""
    found = []
    #: For each shift, lay a copy under the text:
    for shifts in all_shifts(text, quorum):
        starts = [0, *shifts]
        copies = [text[start:] for start in starts]
        yield Slid(shifts)
        #: keep equal letters, and write ∘ for the rest
        shared = shared_letters(copies)
        yield Compared(shifts)
        #: trim the outer ∘ to get a merge
        merge = trimmed(shared, starts)
        if merge.pattern:
            found.append(merge)
            yield Merged(shifts, merge)
    #: Return the merges, each of which is a maximal motif
    return found


def all_shifts(text: Sized, quorum: int) -> Iterator[Shifts]:
    """A quorum of q takes q copies, and so q − 1 shifts."""
    return combinations(range(1, len(text)), quorum - 1)
