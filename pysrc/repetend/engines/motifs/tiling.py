"""The tiling basis from the merges, in four phases: build, join, locate, tile."""

from dataclasses import dataclass

from ..budget import OutOfBudgetError
from ..work import Metered
from .covers import uncovered
from .merges import BITS_PER_OPERATION, Shifts, all_shifts, copies
from .strand import Motif, MotifSet, Strand

BUILDING_SHARE = 0.7  # of the budget; the rest is kept for testing what was built


@dataclass(slots=True)
class Built:
    shifts: Shifts
    merge: Motif | None


@dataclass(slots=True)
class Joined:
    shifts: Shifts
    merge: Motif
    is_new: bool


@dataclass(slots=True)
class Located:
    merge: Motif
    stranger: int | None  # an occurrence that no shift gave


@dataclass(slots=True)
class Tested:
    merge: Motif
    witness: int | None  # an occurrence that nothing covers


Event = Built | Joined | Located | Tested


class Tiling:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.merges: list[tuple[Shifts, Motif]] = []
        self.distinct = MotifSet(strand)
        self.survivors: list[Motif] = []
        self.basis: list[Motif] = []
        self.complete = True

    def find_basis(self) -> Metered[Event, "Tiling"]:
        try:
            yield from self.build()
            yield from self.join()
            yield from self.locate()
            yield from self.tile()
        except OutOfBudgetError:
            self.complete = False
        return self

    def build(self) -> Metered[Event, None]:
        strand = self.strand
        for shifts in all_shifts(strand, self.quorum):
            merge = strand.merge(copies(shifts))
            if merge:
                strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION)
                self.merges.append((shifts, merge))
            yield Built(shifts, merge)
            if strand.budget.share > BUILDING_SHARE:
                self.complete = False
                break

    def join(self) -> Metered[Event, None]:
        for shifts, merge in self.merges:
            first = self.distinct.add(merge)
            first.at |= merge.at
            yield Joined(shifts, first, first is merge)

    def locate(self) -> Metered[Event, None]:
        for merge in self.distinct.motifs:
            if self.complete:
                stranger = next(self.strand.occurrences(merge, ~merge.at), None)
            else:  # With shifts missing, an occurrence that none of them gave proves nothing.
                stranger, merge.at = None, self.strand.located(merge).at
            if stranger is None:
                self.survivors.append(merge)
            yield Located(merge, stranger)

    def tile(self) -> Metered[Event, None]:
        for merge in self.survivors:
            witness = yield from uncovered(self.strand, merge, self.quorum, "tiling")
            if witness is not None:
                self.basis.append(merge)
            yield Tested(merge, witness)
