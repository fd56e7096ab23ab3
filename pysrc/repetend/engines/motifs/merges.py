"""The text against shifted copies of itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from ..budget import OutOfBudgetError
from ..work import Metered, Work
from .strand import Motif, MotifSet, Strand

Shifts = tuple[int, ...]
BITS_PER_OPERATION = 64  # Keeping a merge is charged for, so that the budget bounds memory too.


@dataclass(slots=True)
class Slid:
    shifts: Shifts


@dataclass(slots=True)
class Compared:
    shifts: Shifts
    merge: Motif | None


@dataclass(slots=True)
class Merged:
    shifts: Shifts
    merge: Motif


Event = Slid | Compared | Merged


class Merges:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.found: list[tuple[Shifts, Motif]] = []
        self.complete = True

    def build(self) -> Metered[Event, "Merges"]:
        strand = self.strand
        try:
            for shifts in all_shifts(strand, self.quorum):
                yield Slid(shifts)
                merge = strand.merge(copies(shifts))
                yield Compared(shifts, merge)
                if merge:
                    strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION)
                    self.found.append((shifts, merge))
                    yield Merged(shifts, merge)
        except OutOfBudgetError:
            self.complete = False
        return self

    def distinct(self) -> Work[dict[Motif, list[Shifts]]]:
        """Each different merge, with all its occurrences, and the shifts that give it."""
        known = MotifSet(self.strand)
        shifts_of: dict[Motif, list[Shifts]] = {}
        try:
            for event in self.build():
                if isinstance(event, Merged):
                    merge = known.add(event.merge)
                    if merge is event.merge:
                        merge.at = self.strand.located(merge).at
                    shifts_of.setdefault(merge, []).append(event.shifts)
                yield self.strand.budget.share
        except OutOfBudgetError:
            self.complete = False
        return shifts_of


def copies(shifts: Shifts) -> int:
    return sum(1 << shift for shift in (0, *shifts))


def all_shifts(strand: Strand, quorum: int) -> Iterator[Shifts]:
    return combinations(range(1, len(strand.text)), quorum - 1)
