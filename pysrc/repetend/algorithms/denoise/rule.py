"""What to answer for a symbol, given its context's counts."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache


class Symbol(int):
    """A symbol is its number in the alphabet."""


Counts = tuple[int, ...]
Vector = Sequence[Fraction]
Matrix = Sequence[Vector]
ZERO = Fraction(0)


@dataclass(frozen=True, eq=False)
class Model:
    symbols: Sequence[int]
    channel: Matrix  # [x][z]: the chance that x arrives as z
    inverse: Matrix  # of the channel
    loss: Matrix  # [x][y]: the cost of answering y for x


def undone(model: Model, m: Counts) -> Vector:
    """Estimate how often each symbol x was sent: m · Π⁻¹."""
    seen = [z for z in model.symbols if m[z] > 0]
    return [
        sum((m[z] * model.inverse[z][x] for z in seen), ZERO)
        for x in model.symbols
    ]


def risk(
    model: Model, sent: Vector, z: int, y: int
) -> Fraction:
    """The loss to expect if each z is answered with y."""
    total = ZERO
    for x in model.symbols:
        arrived_as_z = sent[x] * model.channel[x][z]
        total += arrived_as_z * model.loss[x][y]
    return total


def least_risk(model: Model, sent: Vector, z: int) -> int:
    """DUDE's rule, equation 3. z is first, so it wins a tie."""
    answers = [z, *model.symbols]
    return min(answers, key=lambda y: risk(model, sent, z, y))


@lru_cache(8192)  # Many contexts have the same counts.
def answer(model: Model, m: Counts, z: int) -> int:
    """What z becomes in a context with the counts m."""
    return least_risk(model, undone(model, m), z)
