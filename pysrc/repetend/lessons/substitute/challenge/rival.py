"""What the reader plays against: greedy's run, and whether another first motif beats it."""

from dataclasses import dataclass

from repetend.algorithms.substitute.phases import Compression
from repetend.engines.substitute.greedy import Substitution, compressed
from repetend.engines.substitute.ranking import rank
from repetend.engines.work import Work, quietly

from ..options import BUDGET
from .rules import after

OTHER_OPENINGS = 5
BUDGET_OF_A_TRY = 100_000  # A try only feeds a hint, so it may be cut short.


@dataclass(frozen=True)
class Rival:
    greedy: Compression
    best_known: Compression


def saved(run: Compression) -> float:
    """The score. It adds the gains as they are shown, so that the figures on screen add up."""
    return round(sum(round(phase.motif.gain, 2) for phase in run.phases), 2) or 0.0


def rival_from(start: Compression) -> Work[Rival]:
    source, scheme = start.source, start.scheme
    runs = [(yield from compressed(source, scheme, int(BUDGET.default)))]
    ranking, _ = yield from quietly(rank(tuple(source), scheme, BUDGET_OF_A_TRY, ()), lambda: 1)
    for motif in ranking.best[1 : 1 + OTHER_OPENINGS]:
        opened, rest = after(motif, start), Substitution(source, scheme, BUDGET_OF_A_TRY)
        rest.left, rest.phases = opened.left, list(opened.phases)
        yield from quietly(rest.search(), lambda: 1)
        runs.append(rest.so_far())
    return Rival(runs[0], max(runs, key=saved))
