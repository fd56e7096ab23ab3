"""Motifs common to two strings, s and t.

They are laid end to end with a hole between them, too wide for any merge to cross.
So one set of positions holds a motif's occurrences in both.
"""

from collections.abc import Iterator, Sequence

from repetend.algorithms.motifs.common import (
    Added,
    Kept,
    Located,
    Missed,
    Pair,
    Paired,
    Place,
    StrongEvent,
    Tiled,
    WeakEvent,
)
from repetend.algorithms.motifs.patterns import Motif, Spelled

from ..budget import Budget, OutOfBudgetError
from ..work import Metered, quietly
from .merges import BITS_PER_OPERATION
from .strand import MotifSet, Packed, Strand, bits, lowest


class Common:
    def __init__(self, s: Sequence[str], t: Sequence[str], budget: Budget) -> None:
        self.s, self.t = s, t
        self.t_start = len(s) + max(len(s), len(t))
        self.strand = Strand([*s, *[None] * (self.t_start - len(s)), *t], budget)
        self.in_s = (1 << len(s)) - 1
        self.weak = MotifSet(self.strand)
        self.pairs: dict[Packed, list[Pair]] = {}
        self.strong: list[Packed] = []
        self.complete = True

    def weak_basis(self) -> Metered[WeakEvent, "Common"]:
        try:
            for shift in range(1 - len(self.s), len(self.t)):
                merge = self.merge(0, self.t_start + shift)
                if merge is None:
                    yield Missed(shift)
                    continue
                self.strand.budget.spend(4 + len(merge) // BITS_PER_OPERATION // 2)
                motif = self.weak.add(merge)
                motif.at |= merge.at
                pair = [merge.start, merge.start + shift]
                self.pairs.setdefault(motif, []).append(pair)
                yield (Added if motif is merge else Paired)(shift, motif, pair)
        except OutOfBudgetError:
            self.complete = False
        return self

    def strong_basis(self) -> Metered[StrongEvent, "Common"]:
        yield from quietly(self.weak_basis())
        return (yield from self.test_merges())

    def test_merges(self) -> Metered[StrongEvent, "Common"]:
        try:
            for motif in self.weak.motifs:
                yield Located(motif)
                # An occurrence outside the motif's own pairs is always covered.
                bare = (at for at in bits(motif.at) if not self.cover(motif, at))
                witness = next(bare, None)
                if witness is not None:
                    motif.at = self.strand.located(motif).at
                    self.strong.append(motif)
                yield Tiled(motif) if witness is None else Kept(motif, self.place(witness))
        except OutOfBudgetError:
            self.complete = False
        return self

    def merge(self, in_s: int, in_t: int) -> Packed | None:
        columns = self.strand.agreement(in_t - in_s) & self.in_s
        columns &= -1 << max(0, self.t_start - in_t + in_s)  # where s lies against t, not itself
        if not columns:
            return None
        start = lowest(columns)
        return Packed(
            self.strand.text, start, columns >> start, 1 << start | 1 << start + in_t - in_s
        )

    def cover(self, motif: Packed, position: int) -> tuple[Packed, int] | None:
        """A larger merge that holds this occurrence, and the motif's offset in it."""
        other_string = ~self.in_s if position < len(self.s) else self.in_s
        for partner in self.strand.occurrences(motif, other_string):
            in_s, in_t = sorted((position, partner))
            merge = self.merge(in_s, in_t)
            if merge and merge.solid != motif.solid:
                return merge, in_s - merge.start
        return None

    def tiles(self, motif: Packed) -> Iterator[tuple[Packed, int]]:
        left = motif.at
        while left and (found := self.cover(motif, lowest(left))):
            tile, offset = self.strand.located(found[0]), found[1]
            yield tile, offset
            left &= ~(tile.at << offset)

    def packed(self, merge: Spelled, pair: Pair) -> Packed:
        """A merge, at one of its pairs."""
        solid = (
            merge if isinstance(merge, Packed) else self.strand.packed(Motif(merge.pattern, pair))
        ).solid
        return Packed(self.strand.text, pair[0], solid, 1 << pair[0] | 1 << self.t_start + pair[1])

    def place(self, position: int) -> Place:
        return ("s", position) if position < self.t_start else ("t", position - self.t_start)

    def position(self, place: Place) -> int:
        return place[1] + (self.t_start if place[0] == "t" else 0)

    def lists(self, motif: Packed) -> tuple[list[int], list[int]]:
        return list(bits(motif.at & self.in_s)), list(bits(motif.at >> self.t_start))
