"""One text at several loss limits, by the heuristic alone, so that the runs are alike and quick."""

from dataclasses import replace
from fractions import Fraction

from repetend.algorithms.substitute.gain import Scheme
from repetend.algorithms.substitute.phases import Compression

from ..resumable import remembered
from ..work import Work, quietly
from .heuristic import Heuristic

LIMITS = [Fraction(tenths, 10) for tenths in (0, 2, 4, 5, 7)]


@remembered(2)
def at_each_limit(text: str, scheme: Scheme) -> Work[list[Compression]]:
    runs = []
    for number, limit in enumerate(LIMITS):
        start = Compression(text, replace(scheme, max_loss=limit), range(len(text)))
        share = number / len(LIMITS), (number + 1) / len(LIMITS)
        runs.append((yield from quietly(Heuristic(start).compress(), scale=share)))
    return runs
