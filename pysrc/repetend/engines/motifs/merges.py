"""The text against shifted copies of itself."""

from repetend.algorithms.motifs.merges import Compared, Event, Merged, Shifts, Slid, all_shifts

from ..budget import OutOfBudgetError
from ..work import Metered, Work
from .strand import MotifSet, Packed, Strand

BITS_PER_OPERATION = 64  # Keeping a merge is charged for, so that the budget bounds memory too.


class Merges:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.shifts_of: dict[Packed, list[Shifts]] = {}
        self.complete = True

    def build(self) -> Metered[Event, "Merges"]:
        strand = self.strand
        try:
            for shifts in all_shifts(strand.text, self.quorum):
                yield Slid(shifts)
                merge = strand.merge(copies(shifts))
                yield Compared(shifts)
                if merge:
                    strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION)
                    yield Merged(shifts, merge)
        except OutOfBudgetError:
            self.complete = False
        return self

    def distinct(self) -> Work["Merges"]:
        """Find each different merge, with all its occurrences, and the shifts that give it."""
        known = MotifSet(self.strand)
        try:
            for event in self.build():
                if isinstance(event, Merged):
                    found = self.strand.packed(event.merge)
                    merge = known.add(found)
                    if merge is found:
                        merge.at = self.strand.located(merge).at
                    self.shifts_of.setdefault(merge, []).append(event.shifts)
                yield self.strand.budget.share
        except OutOfBudgetError:
            self.complete = False
        return self


def copies(shifts: Shifts) -> int:
    return sum(1 << shift for shift in (0, *shifts))
