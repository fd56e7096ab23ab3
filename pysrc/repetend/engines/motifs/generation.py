"""New motifs from old ones by shifted ⊕: all maximal motifs, or the basis for the next quorum."""

from collections.abc import Iterator

from repetend.algorithms.motifs.generation import (
    Combined,
    Event,
    Kept,
    Lost,
    Started,
    Stayed,
    Tiled,
)

from ..budget import Budget, OutOfBudgetError
from ..work import Metered, quietly
from .bases import LETTERS_PER_OPERATION
from .covers import uncovered
from .strand import MotifSet, Packed, Strand, lowest, shifted
from .tiling import Tiling


def combine(strand: Strand, x: Packed, y: Packed, shift: int) -> Packed | None:
    """x ⊕ y, with y moved right by `shift`."""
    equal = strand.agreement(y.start - shift - x.start) >> x.start
    solid = x.solid & shifted(y.solid, shift) & equal
    if not solid:
        return None
    trim = lowest(solid)
    return Packed(strand.text, x.start + trim, solid >> trim, x.at << trim | y.at << trim - shift)


class Generation:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.basis: list[Packed] = []
        self.known = MotifSet(strand)
        self.next_basis: list[Packed] = []
        self.complete = True

    def all_maximal(self) -> Metered[Started | Combined, "Generation"]:
        try:
            yield from self.start()
            for x in self.known.motifs:  # The list grows as we go.
                for y in self.basis:
                    for shift, motif in self.new_motifs(x, y):
                        yield Combined(x, y, shift, motif)
                    yield self.strand.budget.share
        except OutOfBudgetError:
            self.complete = False
        return self

    def raise_quorum(self) -> Metered[Event, "Generation"]:
        try:
            yield from self.start()
            for motif in self.basis:
                stays = motif.at.bit_count() > self.quorum
                self.next_basis += [motif] * stays
                yield Stayed(motif) if stays else Lost(motif)
            for x in [motif for motif in self.basis if motif.at.bit_count() == self.quorum]:
                for y in self.basis:  # x itself is one of them
                    for shift, motif in self.new_motifs(x, y):
                        yield Combined(x, y, shift, motif)
                        yield from self.test(motif)
                    yield self.strand.budget.share
        except OutOfBudgetError:
            self.complete = False
        return self

    def start(self) -> Metered[Started, None]:
        tiling = yield from quietly(Tiling(self.strand, self.quorum).find_basis())
        self.basis, self.complete = tiling.basis, tiling.complete
        for motif in self.basis:
            self.known.add(motif)
        yield Started(self.basis, self.complete)

    def test(self, motif: Packed) -> Metered[Event, None]:
        witness = yield from uncovered(self.strand, motif, self.quorum + 1, "tiling")
        if witness is not None:
            self.next_basis.append(motif)
        yield Tiled(motif) if witness is None else Kept(motif, witness)

    def new_motifs(self, x: Packed, y: Packed) -> Iterator[tuple[int, Packed]]:
        for shift in sorted(range(1 - len(y), len(x)), key=abs):
            motif = combine(self.strand, x, y, shift)
            if motif and self.known.add(motif) is motif:
                motif.at = self.strand.within(Budget()).located(motif).at
                self.strand.budget.spend(motif.at.bit_count() + len(motif) // LETTERS_PER_OPERATION)
                yield shift, motif
