"""A channel and a loss, and the best answer under them.

Floats would break ties wrongly, so all is in whole numbers, over a denominator of its own.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from operator import mul

from repetend.errors import InputError
from repetend.messages import say

Counts = Mapping[int, int]
Rows = Sequence[Sequence[Fraction]]


class Channel(ABC):
    size: int
    chance_scale: int
    undone_scale: int
    risk_scale: int
    loss: Rows | None = None  # Hamming's, unless it is given

    @abstractmethod
    def chance(self, x: int, z: int) -> int:
        """Π[x][z]."""

    @abstractmethod
    def undone(self, counts: Counts, x: int) -> int:
        """(counts · Π⁻¹)[x]: how often x was sent in this context, by estimate."""

    @abstractmethod
    def risk(self, counts: Counts, z: int, y: int) -> int:
        """The expected loss of answering y wherever z is seen in this context."""

    @abstractmethod
    def decide(self, counts: Counts, z: int) -> int:
        """The answer of least risk. A tie keeps z, or else goes to the first."""

    @abstractmethod
    def send(self, x: int, luck: float) -> int:
        """What x turns into, for a random number from 0 to 1."""

    def exact_chance(self, x: int, z: int) -> Fraction:
        return Fraction(self.chance(x, z), self.chance_scale)

    def alike(self, counts: Counts) -> Iterable[tuple[int, int]]:
        """Every symbol; or one for each group that fares alike, with the group's size."""
        return ((z, 1) for z in range(self.size))

    def with_one_more(self, counts: Counts) -> Iterable[tuple[int, int, int]]:
        """What `alike` gives, each with the answer to z if one more z had been counted."""
        for z, alike in self.alike(counts):
            yield z, alike, self.decide({**counts, z: counts.get(z, 0) + 1}, z)


class MatrixChannel(Channel):
    def __init__(self, chances: Rows, loss: Rows | None = None) -> None:
        self.size = size = len(chances)
        self.rows, self.chance_scale = _whole(chances)
        inverse, self.undone_scale = _inverse(self.rows)
        self.inverse = [[entry * self.chance_scale for entry in row] for row in inverse]
        losses, loss_scale = _whole(loss or hamming(size))
        self.loss_of = list(zip(*losses, strict=True))
        self.loss = loss
        self.risk_scale = self.undone_scale * self.chance_scale * loss_scale

    def chance(self, x: int, z: int) -> int:
        return self.rows[x][z]

    def undone(self, counts: Counts, x: int) -> int:
        return sum([count * self.inverse[seen][x] for seen, count in counts.items()])

    def weights(self, counts: Counts, z: int) -> list[int]:
        return [self.undone(counts, x) * self.rows[x][z] for x in range(self.size)]

    def risk(self, counts: Counts, z: int, y: int) -> int:
        risk: int = sum(map(mul, self.weights(counts, z), self.loss_of[y]))
        return risk

    def decide(self, counts: Counts, z: int) -> int:
        weights = self.weights(counts, z)
        if self.loss is None:  # The risk of y is the sum of all weights but its own.
            risks = [-weight for weight in weights]
        else:
            risks = [sum(map(mul, weights, loss)) for loss in self.loss_of]
        return z if risks[z] == min(risks) else risks.index(min(risks))

    def send(self, x: int, luck: float) -> int:
        left = luck * self.chance_scale
        for z, chance in enumerate(self.rows[x]):
            if (left := left - chance) < 0:
                return z
        return x


class SymmetricChannel(Channel):
    """With Hamming's loss, and more likely to keep a symbol than to give any one other.

    It has no matrix, so it serves an alphabet of any size.
    """

    def __init__(self, size: int, flip: Fraction) -> None:
        self.size, self.flip = size, flip
        self.chance_scale = flip.denominator * max(1, size - 1)
        self.other = flip.numerator
        self.same = self.chance_scale - (size - 1) * self.other
        self.undone_scale = self.same - self.other
        self.risk_scale = self.undone_scale * self.chance_scale
        self._flip = float(flip)

    def chance(self, x: int, z: int) -> int:
        return self.same if x == z else self.other

    def undone(self, counts: Counts, x: int) -> int:
        return counts.get(x, 0) * self.chance_scale - self.other * sum(counts.values())

    def risk(self, counts: Counts, z: int, y: int) -> int:
        return counts.get(z, 0) * self.risk_scale - self.undone(counts, y) * self.chance(y, z)

    def decide(self, counts: Counts, z: int) -> int:
        most = max(counts.values())
        if counts.get(z) == most:
            return z
        rival = min(x for x, count in counts.items() if count == most)
        return (
            rival
            if self.undone(counts, rival) * self.other > self.undone(counts, z) * self.same
            else z
        )

    def send(self, x: int, luck: float) -> int:
        return (
            x
            if luck >= self._flip
            else (x + 1 + int(luck / self._flip * (self.size - 1))) % self.size
        )

    def alike(self, counts: Counts) -> Iterable[tuple[int, int]]:
        yield from ((z, 1) for z in counts)
        if len(counts) < self.size:
            yield next(z for z in range(self.size) if z not in counts), self.size - len(counts)

    def with_one_more(self, counts: Counts) -> Iterable[tuple[int, int, int]]:
        """Whatever z is, its only rival is the commonest symbol, so that is found once."""
        most, noise = max(counts.values()), self.other * (sum(counts.values()) + 1)
        rival = min(x for x, count in counts.items() if count == most)
        weight = (most * self.chance_scale - noise) * self.other
        for z, alike in self.alike(counts):
            own = counts.get(z, 0) + 1
            loses = own < most and weight > (own * self.chance_scale - noise) * self.same
            yield z, alike, rival if loses else z


def hamming(size: int) -> Rows:
    return [[Fraction(x != y) for y in range(size)] for x in range(size)]


def flip_rows(size: int, flip: Fraction) -> Rows:
    return [[1 - flip if x == z else flip / (size - 1) for z in range(size)] for x in range(size)]


def _whole(rows: Rows) -> tuple[list[list[int]], int]:
    scale = math.lcm(*(entry.denominator for row in rows for entry in row))
    return [[int(entry * scale) for entry in row] for row in rows], scale


def _inverse(matrix: Sequence[Sequence[int]]) -> tuple[list[list[int]], int]:
    """Bareiss's elimination, in which every division is exact."""
    size, divisor = len(matrix), 1
    rows = [[*row, *(int(at == own) for at in range(size))] for own, row in enumerate(matrix)]
    for column in range(size):
        found = next((at for at in range(column, size) if rows[at][column]), None)
        if found is None:
            raise InputError(
                say(
                    "The channel cannot be inverted: different inputs would come out alike. "
                    "Change its probabilities."
                )
            )
        rows[column], rows[found] = rows[found], rows[column]
        pivot = rows[column]
        rows = [
            row
            if row is pivot
            else [
                (pivot[column] * a - row[column] * b) // divisor
                for a, b in zip(row, pivot, strict=True)
            ]
            for row in rows
        ]
        divisor = pivot[column]
    sign = 1 if divisor > 0 else -1
    return [[sign * entry for entry in row[size:]] for row in rows], abs(divisor)
