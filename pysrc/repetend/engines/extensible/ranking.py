"""Motifs with what ranks them: their occurrences apart, and their information."""

from collections.abc import Sequence
from typing import NamedTuple

from repetend.algorithms.extensible.information import information
from repetend.algorithms.extensible.patterns import Motif, Pattern, Rules, Spans, lying_apart

from ..work import Work


class Scored(NamedTuple):
    pattern: Pattern
    spans: Spans
    written: str
    apart: Spans
    score: float


def scored(
    motifs: Sequence[Motif], text: Sequence[str], rules: Rules, between: str
) -> Work[list[Scored]]:
    alphabet, found = len(set(text)), []
    for pattern, spans in motifs:
        apart = lying_apart(spans)
        score = information(pattern, len(apart), alphabet, rules.max_gap)
        found.append(Scored(pattern, spans, pattern.written(between), apart, score))
        if len(found) % 200 == 0:
            yield len(found) / len(motifs)
    return found


def by_information(motif: Scored) -> tuple[float, str]:
    return -motif.score, motif.written


def shares_letters(spans: Spans, rules: Rules) -> bool:
    """Whether a motif owes its quorum to occurrences that overlap."""
    return len(lying_apart(spans)) < rules.quorum
