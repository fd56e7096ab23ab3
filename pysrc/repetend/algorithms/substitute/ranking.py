"""The candidates of one phase, best first."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ..extensible.miner import mine
from ..extensible.patterns import Pattern, Rules, Spans, Text
from ..steps import result_of
from .gain import Candidate, Scheme, appraise

LISTED = 60

Motifs = dict[Pattern, Spans]


@dataclass(frozen=True)
class Ranking:
    best: Sequence[Candidate] = ()  # the first few candidates
    count: int = 0
    too_lossy: Candidate | None = (
        None  # the best over the limit
    )
    counts_all: bool = True  # or else there may be more
    exact: bool = True  # or else a better one may be missing
    from_a_list: bool = False  # of likely motifs, not mined


@lru_cache(64)  # Stepping back replays a run.
def motifs_of(text: Text, rules: Rules) -> Motifs:
    """The maximal motifs, and the maximal exact repeats,
    which a motif that loses too much would hide."""
    no_gaps = Rules(rules.quorum, max_gap=0)
    motifs = result_of(mine(text, rules))
    repeats = result_of(mine(text, no_gaps))
    return dict(motifs + repeats)


def rank(motifs: Motifs, n: int, scheme: Scheme) -> Ranking:
    """The greatest gain first, and a tie by its spelling."""
    found = [
        motif
        for pattern, spans in motifs.items()
        if (motif := appraise(pattern, spans, n, scheme))
    ]
    between = scheme.separator
    found.sort(key=lambda m: m.pattern.written(between))
    found.sort(key=lambda m: m.gain, reverse=True)
    allowed = [m for m in found if m.loss <= scheme.max_loss]
    lossy = (m for m in found if m.loss > scheme.max_loss)
    best = tuple(allowed[:LISTED])
    return Ranking(best, len(allowed), next(lossy, None))
