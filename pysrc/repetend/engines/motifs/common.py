"""Motifs common to two strings, s and t.

They are laid end to end with a hole between them, too wide for any merge to cross.
So one set of positions holds a motif's occurrences in both.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..budget import Budget, OutOfBudgetError
from ..work import Metered, quietly
from .merges import BITS_PER_OPERATION
from .strand import Motif, MotifSet, Strand, bits, lowest


@dataclass(slots=True)
class Merged:
    shift: int
    merge: Motif | None
    is_new: bool


@dataclass(slots=True)
class Located:
    motif: Motif


@dataclass(slots=True)
class Tested:
    motif: Motif
    witness: int | None  # an occurrence that nothing covers


Event = Merged | Located | Tested


class Common:
    def __init__(self, s: Sequence[str], t: Sequence[str], budget: Budget) -> None:
        self.s, self.t = s, t
        self.t_start = len(s) + max(len(s), len(t))
        self.strand = Strand([*s, *[None] * (self.t_start - len(s)), *t], budget)
        self.in_s = (1 << len(s)) - 1
        self.weak = MotifSet(self.strand)
        self.pairs: dict[Motif, list[tuple[int, int]]] = {}
        self.strong: list[Motif] = []
        self.complete = True

    def weak_basis(self) -> Metered[Event, "Common"]:
        try:
            for shift in range(1 - len(self.s), len(self.t)):
                merge = self.merge(0, self.t_start + shift)
                if merge is None:
                    yield Merged(shift, None, False)
                    continue
                self.strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION // 2)
                motif = self.weak.add(merge)
                motif.at |= merge.at
                self.pairs.setdefault(motif, []).append((merge.start, merge.start + shift))
                yield Merged(shift, motif, motif is merge)
        except OutOfBudgetError:
            self.complete = False
        return self

    def strong_basis(self) -> Metered[Event, "Common"]:
        yield from quietly(self.weak_basis())
        try:
            for motif in self.weak.motifs:
                yield Located(motif)
                # An occurrence outside the motif's own pairs is always covered.
                bare = (at for at in bits(motif.at) if not self.cover(motif, at))
                witness = next(bare, None)
                if witness is not None:
                    motif.at = self.strand.located(motif).at
                    self.strong.append(motif)
                yield Tested(motif, witness)
        except OutOfBudgetError:
            self.complete = False
        return self

    def merge(self, in_s: int, in_t: int) -> Motif | None:
        columns = self.strand.agreement(in_t - in_s) & self.in_s
        columns &= -1 << max(0, self.t_start - in_t + in_s)  # where s lies against t, not itself
        if not columns:
            return None
        start = lowest(columns)
        return Motif(start, columns >> start, 1 << start | 1 << start + in_t - in_s)

    def cover(self, motif: Motif, position: int) -> tuple[Motif, int] | None:
        """A larger merge that holds this occurrence, and the motif's offset in it."""
        other_string = ~self.in_s if position < len(self.s) else self.in_s
        for partner in self.strand.occurrences(motif, other_string):
            in_s, in_t = sorted((position, partner))
            merge = self.merge(in_s, in_t)
            if merge and merge.solid != motif.solid:
                return merge, in_s - merge.start
        return None

    def tiles(self, motif: Motif) -> Iterator[tuple[Motif, int]]:
        left = motif.at
        while left and (found := self.cover(motif, lowest(left))):
            tile, offset = self.strand.located(found[0]), found[1]
            yield tile, offset
            left &= ~(tile.at << offset)

    def lists(self, motif: Motif) -> tuple[list[int], list[int]]:
        return list(bits(motif.at & self.in_s)), list(bits(motif.at >> self.t_start))
