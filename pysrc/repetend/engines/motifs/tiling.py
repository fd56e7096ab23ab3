"""The tiling basis from the merges, in four phases: build, join, locate, tile."""

from repetend.algorithms.motifs.merges import Shifts, all_shifts
from repetend.algorithms.motifs.patterns import NOTHING
from repetend.algorithms.motifs.tiling import Built, Event, Joined, Kept, Located, Strayed, Tiled

from ..budget import OutOfBudgetError
from ..work import Metered
from .covers import uncovered
from .merges import BITS_PER_OPERATION, copies
from .strand import MotifSet, Packed, Strand

BUILDING_SHARE = 0.7  # of the budget; the rest is kept for testing what was built


class Tiling:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.merges: list[tuple[Shifts, Packed]] = []
        self.distinct = MotifSet(strand)
        self.survivors: list[Packed] = []
        self.basis: list[Packed] = []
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
        for shifts in all_shifts(strand.text, self.quorum):
            merge = strand.merge(copies(shifts))
            if merge:
                strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION)
                self.merges.append((shifts, merge))
            yield Built(shifts, merge or NOTHING)
            if strand.budget.share > BUILDING_SHARE:
                self.complete = False
                break

    def join(self) -> Metered[Event, None]:
        for shifts, merge in self.merges:
            first = self.distinct.add(merge)
            first.at |= merge.at
            yield Joined(shifts, first)

    def locate(self) -> Metered[Event, None]:
        for merge in self.distinct.motifs:
            if self.complete:
                stray = next(self.strand.occurrences(merge, ~merge.at), None)
            else:  # With shifts missing, an occurrence that none of them gave proves nothing.
                stray, merge.at = None, self.strand.located(merge).at
            if stray is None:
                self.survivors.append(merge)
            yield Located(merge) if stray is None else Strayed(merge, stray)

    def tile(self) -> Metered[Event, None]:
        for merge in self.survivors:
            witness = yield from uncovered(self.strand, merge, self.quorum, "tiling")
            if witness is not None:
                self.basis.append(merge)
            yield Tiled(merge) if witness is None else Kept(merge, witness)
