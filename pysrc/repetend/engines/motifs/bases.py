"""All maximal motifs, and the three bases by their definitions."""

from collections.abc import Iterable, Iterator

from repetend.algorithms.motifs.bases import (
    Event,
    JudgedIrredundant,
    JudgedPrimitive,
    JudgedTiling,
    Listed,
)

from ..budget import OutOfBudgetError
from ..work import Metered, Work, quietly
from .covers import closure, sharers, uncovered
from .strand import Packed, Strand, bits, lowest
from .tiling import Tiling

LETTERS_PER_OPERATION = 4  # A motif is charged for its length, so that the answer can be printed.


def maximal_motifs(strand: Strand, quorum: int) -> Iterator[Packed | float]:
    """Start from single letters, and add one letter in every way that keeps a quorum."""
    found: list[Packed] = []
    spacings: set[int] = set()  # The distances between its occurrences fix a maximal motif.

    def close(groups: Iterable[int]) -> Iterator[Packed]:
        for group in groups:
            if (spacing := group >> lowest(group)) not in spacings:
                spacings.add(spacing)
                found.append(closure(strand, group)[0])
                strand.budget.spend(10 + len(strand.text) // LETTERS_PER_OPERATION)
                yield found[-1]

    yield from close(at for at in map(strand.where, strand.codes) if at.bit_count() >= quorum)
    for motif in found:  # The list grows as we go.
        for position in bits(motif.at) if motif.at.bit_count() > quorum else ():
            yield from close(group for _, group in sharers(strand, motif, position, quorum))
            yield strand.budget.share


class Bases:
    def __init__(self, strand: Strand, quorum: int) -> None:
        self.strand = strand
        self.quorum = quorum
        self.depths: dict[Packed, int] = {}  # how many of the three bases hold each motif
        self.complete = True

    def classify(self) -> Metered[Event, "Bases"]:
        try:
            for motif in maximal_motifs(self.strand, self.quorum):
                if isinstance(motif, float):
                    yield motif
                    continue
                yield Listed(motif)
                self.depths[motif] = yield from self.judge(motif)  # A half-judged one stays out.
        except OutOfBudgetError:
            self.complete = False
        return self

    def judge(self, motif: Packed) -> Metered[Event, int]:
        tests = (JudgedIrredundant, JudgedPrimitive, JudgedTiling)
        for passed, judged in enumerate(tests):
            witness = yield from uncovered(self.strand, motif, self.quorum, judged.basis)
            yield judged(motif, witness)
            if witness is None:
                return passed
        return len(tests)


def primitive_basis(strand: Strand, quorum: int) -> Work[tuple[list[Packed], bool]]:
    """A primitive motif is a suffix of a tiling one, so no other need be tried."""
    tiling = yield from quietly(Tiling(strand, quorum).find_basis())
    found = {motif.at: motif for motif in tiling.basis}
    tried = set(found)
    try:
        for motif in tiling.basis:
            for offset in reversed(list(bits(motif.solid))):
                suffix = Packed(
                    strand.text, motif.start + offset, motif.solid >> offset, motif.at << offset
                )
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
