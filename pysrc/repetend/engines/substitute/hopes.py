"""Motifs that wait in the heuristic's heap, and what each may be worth."""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from repetend.algorithms.bits import fibonacci, width
from repetend.algorithms.extensible.patterns import Span
from repetend.algorithms.substitute.gain import Scheme, gain

from .coded import DASHED, DOTTED

WITNESSES = 24
TIERS = (0.55, 0.4, 0.25)  # G, as a share of the bits that a motif covers

Item = TypeVar("Item")


class Hope(NamedTuple):
    shape: str
    times: int  # its occurrences, counted or estimated
    length: float  # their mean length
    witnesses: Sequence[Span]  # a sample of them


Turn = tuple[int, float]  # a tier and minus G, so the least goes first


def turn(gain: float, covered: float, scheme: Scheme) -> Turn:
    """A short, common motif gains much but breaks up longer ones, so it waits for them.

    A dictionary has few places, which must go to the greatest gains.
    """
    if scheme.dictionary_size:
        return 0, -gain
    share = round(gain / (covered * math.log2(len(scheme.alphabet))), 6)
    return sum(share < least for least in TIERS), -gain


def sample(items: Sequence[Item], start: int, stop: int) -> Sequence[Item]:
    """A few items of a stretch, evenly spaced."""
    return items[start : stop : -(-(stop - start) // WITNESSES)]


def estimate(shape: str, f: int, length: float, n: int, scheme: Scheme) -> float:
    """G, for so many occurrences of such a mean length."""
    dashes, s = shape.count(DASHED), round(f * length)
    d = s - f * (len(shape) - dashes - shape.count(DOTTED))
    return sum(gain(len(shape), dashes, f, s, d, n, scheme))


def worth(shape: str, f: int, length: float, n: int, scheme: Scheme) -> float:
    """G, or 0 for a motif under the quorum, or one that would not shorten the real stream.

    G leaves out what rounding costs, and a long text has thousands of motifs that gain less.
    """
    if f < scheme.rules.quorum:
        return 0
    symbol, dashes = width(len(scheme.alphabet)), shape.count(DASHED)
    sent = len(shape) - dashes - shape.count(DOTTED) if scheme.lossless else length
    motif = len(fibonacci(len(shape))) + len(shape) * width(len(scheme.alphabet) + 2)
    each = sent * symbol - dashes * width(scheme.rules.max_gap)
    if scheme.dictionary_size:
        saved = f * (each + length - 1 - width(scheme.dictionary_size)) - motif
    else:
        saved = f * (each - width(n)) - motif - len(fibonacci(f))
    return estimate(shape, f, length, n, scheme) if saved > 0 else 0
