"""All maximal motifs, and the three bases by their definitions."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..budget import OutOfBudgetError
from ..work import Steps, Work, quietly
from .covers import BASES, Basis, closure, sharers, uncovered
from .strand import Motif, Strand, bits, lowest
from .tiling import Tiling

LETTERS_PER_OPERATION = 4  # A motif is charged for its length, so that the answer can be printed.


@dataclass(slots=True)
class Listed:
    motif: Motif


@dataclass(slots=True)
class Judged:
    motif: Motif
    basis: Basis
    witness: int | None  # an occurrence that nothing covers


Event = Listed | Judged


def maximal_motifs(strand: Strand, quorum: int) -> Iterator[Motif | float]:
    """Start from single letters, and add one letter in every way that keeps a quorum."""
    letters = [at for letter in strand.codes if (at := strand.where(letter)).bit_count() >= quorum]
    # A maximal motif is fixed by the distances between its occurrences.
    by_spacing = {at >> lowest(at): at for at in letters}
    spacings, groups = set(by_spacing), list(by_spacing.values())
    for group in groups:
        motif, _ = closure(strand, group)
        strand.budget.spend(10 + len(motif) // LETTERS_PER_OPERATION)
        yield motif
        for position in bits(motif.at) if motif.at.bit_count() > quorum else ():
            for _, smaller in sharers(strand, motif, position, quorum):
                if (spacing := smaller >> lowest(smaller)) not in spacings:
                    strand.budget.spend(4 + smaller.bit_length() // 64)
                    spacings.add(spacing)
                    groups.append(smaller)
            yield strand.budget.share


class Bases:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.depths: dict[Motif, int] = {}  # how many of the three bases hold each motif
        self.complete = True

    def classify(self) -> Steps[Event, "Bases"]:
        try:
            for motif in maximal_motifs(self.strand, self.quorum):
                if isinstance(motif, float):
                    yield motif
                    continue
                self.depths[motif] = 0
                yield Listed(motif)
                yield from self.judge(motif)
        except OutOfBudgetError:
            self.complete = False
        return self

    def judge(self, motif: Motif) -> Steps[Event, None]:
        for basis in BASES:
            witness = yield from uncovered(self.strand, motif, self.quorum, basis)
            if witness is not None:
                self.depths[motif] += 1
            yield Judged(motif, basis, witness)
            if witness is None:
                break


def primitive_basis(strand: Strand, quorum: int) -> Work[tuple[list[Motif], bool]]:
    """A primitive motif is a suffix of a tiling one, so no other need be tried."""
    tiling = yield from quietly(Tiling(strand, quorum).find_basis())
    found = {motif.at: motif for motif in tiling.basis}
    tried = set(found)
    try:
        for motif in tiling.basis:
            for offset in reversed(list(bits(motif.solid))):
                suffix = Motif(motif.start + offset, motif.solid >> offset, motif.at << offset)
                suffix = strand.located(suffix)
                if suffix.at == motif.at << offset:
                    break  # This suffix and all longer ones extend to the motif itself.
                candidate, _ = closure(strand, suffix.at)
                if candidate.at not in tried:
                    tried.add(candidate.at)
                    strand.budget.spend(len(strand.text) // 64)
                    if (yield from uncovered(strand, candidate, quorum, "primitive")) is not None:
                        found[candidate.at] = candidate
                yield strand.budget.share
    except OutOfBudgetError:
        return list(found.values()), False
    return list(found.values()), tiling.complete
