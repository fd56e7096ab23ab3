"""What a motif is estimated to save."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import log2

from ..extensible.patterns import DASH, Pattern, Rules, Span


@dataclass(frozen=True)
class Scheme:
    alphabet: tuple[str, ...]
    rules: Rules
    dictionary_size: int | None = None  # None for the list scheme
    max_loss: Fraction = Fraction(1, 5)
    lossless: bool = False
    separator: str = ""  # between the items of a written pattern, whose order breaks ties


@dataclass(frozen=True)
class Candidate:
    pattern: Pattern
    kept: tuple[Span, ...]
    covered: int  # s
    on_gaps: int  # d
    terms: tuple[float, ...]
    gain: float
    loss: Fraction


def apart(spans: Iterable[Span]) -> tuple[Span, ...]:
    kept: list[Span] = []
    for span in spans:
        if not kept or span[0] > kept[-1][1]:
            kept.append(span)
    return tuple(kept)


def gain_terms(
    scheme: Scheme, n: int, size: int, dashes: int, f: int, s: int, d: int
) -> tuple[float, ...]:
    """What is saved, then the cost of the motif, the occurrences, the dashes and the gaps."""
    symbol = log2(len(scheme.alphabet))
    if scheme.dictionary_size is None:
        saved, places = s * symbol, f * log2(n) + log2(f)
    else:
        saved, places = s * (symbol + 1), f * (log2(scheme.dictionary_size) + 1)
    stretch = f * dashes * log2(scheme.rules.max_gap) if dashes else 0
    return saved, -size * symbol - log2(size), -places, -stretch, -d * symbol * scheme.lossless


def appraise(scheme: Scheme, n: int, pattern: Pattern, spans: Iterable[Span]) -> Candidate | None:
    kept = apart(spans)
    if len(kept) < 2:
        return None
    s = sum(last - first + 1 for first, last in kept)
    d = s - len(kept) * len(pattern.letters)
    terms = gain_terms(scheme, n, pattern.size(), pattern.gaps.count(DASH), len(kept), s, d)
    loss = Fraction(0 if scheme.lossless else d, s)
    return Candidate(pattern, kept, s, d, terms, round(math.fsum(terms), 9), loss)
