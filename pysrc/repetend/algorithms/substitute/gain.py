"""What a motif is estimated to save."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import fsum, log2
from typing import NamedTuple

from ..extensible.patterns import DASH, Pattern, Rules, Span


@dataclass(frozen=True)
class Scheme:
    alphabet: tuple[str, ...]
    rules: Rules
    dictionary_size: int | None = None  # None for a list
    max_loss: Fraction = Fraction(1, 5)
    lossless: bool = False
    separator: str = ""  # in a written pattern, to break ties


class Gain(NamedTuple):
    """G, term by term. What is paid is negative."""

    saved: float
    motif: float
    places: float
    dashes: float
    gaps: float


@dataclass(frozen=True)
class Candidate:
    pattern: Pattern
    kept: tuple[Span, ...]
    covered: int  # s
    on_gaps: int  # d
    terms: Gain
    gain: float
    loss: Fraction


def appraise(
    pattern: Pattern,
    spans: Iterable[Span],
    n: int,
    scheme: Scheme,
) -> Candidate | None:
    """A motif's gain and loss, if it keeps two occurrences."""
    kept = apart(spans)
    f = len(kept)
    if f < 2:
        return None
    s = sum(last - first + 1 for first, last in kept)
    d = s - f * len(pattern.letters)
    m, dashes = pattern.size(), pattern.gaps.count(DASH)
    terms = gain(m, dashes, f, s, d, n, scheme)
    total = round(fsum(terms), 9)  # so that equal gains tie
    loss = Fraction(0 if scheme.lossless else d, s)
    return Candidate(pattern, kept, s, d, terms, total, loss)


def apart(spans: Iterable[Span]) -> tuple[Span, ...]:
    """From the left, keep each that overlaps none kept."""
    kept: list[Span] = []
    for first, last in spans:
        if not kept or first > kept[-1][1]:
            kept.append((first, last))
    return tuple(kept)


def gain(
    m: int,
    dashes: int,
    f: int,
    s: int,
    d: int,
    n: int,
    scheme: Scheme,
) -> Gain:
    """G: what s symbols took, less what replaces them.

    A motif of size m occurs f times in a text of length n.
    It covers s symbols, and d of them fall under its gaps.
    """
    symbol = log2(len(scheme.alphabet))
    if r := scheme.dictionary_size:  # A flag takes one bit.
        saved = s * (symbol + 1)
        places = f * (log2(r) + 1)
    else:
        saved = s * symbol
        places = f * log2(n) + log2(f)
    motif = m * symbol + log2(m)
    widths = scheme.rules.max_gap
    stretch = f * dashes * log2(widths) if dashes else 0
    gaps = d * symbol if scheme.lossless else 0
    return Gain(saved, -motif, -places, -stretch, -gaps)
