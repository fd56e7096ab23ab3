"""Whether other motifs account for every occurrence of a maximal motif.

Whatever covers an occurrence is the motif with a letter more. So the test is to look, round
that occurrence, for a further letter that a quorum of the occurrences share.
"""

from collections.abc import Iterator
from itertools import islice

from repetend.algorithms.motifs.bases import Basis

from ..work import Work
from .strand import Packed, Strand, bits, lowest, shifted

MOST_COMPARED = 64


def sharers(strand: Strand, motif: Packed, position: int, quorum: int) -> Iterator[tuple[int, int]]:
    """Each further letter that a quorum share with this occurrence: its offset, and who has it."""
    seen = motif.solid << position
    shared_by = [strand.filled] + [0] * (quorum - 1)  # columns shared with 0, 1, … others
    for other in bits(motif.at & ~(1 << position)):
        agreed = strand.agreement(other - position)
        strand.budget.spend(quorum // 4)
        for count in range(quorum - 1, 0, -1):
            shared_by[count] |= shared_by[count - 1] & agreed
        for column in bits(shared_by[-1] & ~seen):
            offset = column - position
            yield offset, motif.at & shifted(strand.where(strand.text[column]), -offset)
        seen |= shared_by[-1]


def cover(strand: Strand, motif: Packed, position: int, quorum: int, basis: Basis) -> int:
    """The occurrences of a motif that covers this one at `position`, or 0 if none does."""
    for offset, group in sharers(strand, motif, position, quorum):
        if basis == "tiling":
            return group
        # Without shifts a cover starts where the motif does, so its letter must lie to the right.
        if offset > 0 and (basis == "primitive" or not grows_left(strand, group)):
            return group
    return 0


def grows_left(strand: Strand, group: int) -> bool:
    first = lowest(group)
    columns = (1 << first) - 1
    return all(columns := columns & strand.agreement(other - first) for other in bits(group))


def uncovered(strand: Strand, motif: Packed, quorum: int, basis: Basis) -> Work[int | None]:
    """An occurrence that nothing covers, which puts the motif in the basis."""
    left = motif.at
    while left:
        position = lowest(left)
        group = cover(strand, motif, position, quorum, basis)
        if not group:
            return position
        left &= ~group
        yield strand.budget.share
    return None


def covering(
    strand: Strand, motif: Packed, quorum: int, basis: Basis
) -> Iterator[tuple[Packed, int]]:
    """Motifs that together cover this one, each with the offset at which it lies in them."""
    left = motif.at
    while left and (found := cover_at(strand, motif, lowest(left), quorum, basis)):
        yield found
        other, offset = found
        left &= ~(other.at << offset)


def cover_at(
    strand: Strand, motif: Packed, position: int, quorum: int, basis: Basis
) -> tuple[Packed, int] | None:
    """A motif that covers one occurrence, and the offset at which that lies in it."""
    group = cover(strand, motif, position, quorum, basis)
    if not group:
        return None
    if basis == "tiling":
        group = _narrowed(strand, group, position, quorum)
    if basis == "primitive":  # The nearest further letter is the one that a reader finds.
        near = islice(sharers(strand, motif, position, quorum), MOST_COMPARED)
        _, group = min((one for one in near if one[0] > 0), default=(0, group))
    other, offset = closure(strand, group)
    if basis == "primitive":
        other, offset = Packed(strand.text, lowest(group), other.solid >> offset, group), 0
    return strand.located(other), offset


def closure(strand: Strand, group: int) -> tuple[Packed, int]:
    """The maximal motif round some occurrences of a pattern, and how far it grew to the left."""
    motif = strand.merge(group)
    assert motif  # The occurrences agree on the pattern itself.
    return motif, lowest(group) - motif.start


def _narrowed(strand: Strand, group: int, position: int, quorum: int, most: int = 8) -> int:
    """Follow covers of covers, towards a motif of the tiling basis."""
    for _ in range(most):
        motif, offset = closure(strand, group)
        smaller = cover(strand, motif, position - offset, quorum, "tiling")
        if not smaller:
            break
        group = smaller << offset
    return group
