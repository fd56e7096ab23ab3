"""The candidates of one phase, best first."""

import heapq
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from repetend.algorithms.extensible.patterns import Pattern, starts
from repetend.algorithms.substitute.gain import Candidate, Scheme, appraise
from repetend.algorithms.substitute.ranking import LISTED, Ranking

from ..budget import Budget
from ..extensible.matcher import Matcher
from ..extensible.miner import Miner
from ..resumable import remembered
from ..work import Work, quietly
from .repeats import exact_repeats
from .twins import TwinMiner

LONG_RUN = 7
REPEATS_COST = 16  # operations for each symbol


@remembered(600)  # Stepping back replays a run, which must not mine again.
def rank(
    text: tuple[str | None, ...], scheme: Scheme, allowance: int, earlier: tuple[Pattern, ...]
) -> Work[tuple[Ranking, int]]:
    """The ranking and its cost. If the allowance runs out, rigid motifs and old ones must do."""
    if len(scheme.alphabet) < 2 and scheme.dictionary_size is None:
        return Ranking(), 0  # Symbols are free, so nothing can be saved.
    matcher, spent, exact, hides_twins = Matcher(text, scheme.rules), 0, False, False
    motifs = []
    for rules in (
        dict.fromkeys([scheme.rules, replace(scheme.rules, rigid=True)]) if allowance else ()
    ):
        miner = _miner(Matcher(text, rules), Budget(allowance), scheme)
        yield from quietly(miner.mine())
        motifs += miner.motifs
        spent += miner.budget.spent
        hides_twins |= isinstance(miner, TwinMiner)
        if exact := miner.complete and rules == scheme.rules:
            break
    # A motif over the loss limit must not hide its exact parts.
    found: list[Candidate | None] = [*exact_repeats(text, scheme, None if exact else LISTED)]
    if not exact:
        matches = ((pattern, matcher.spans(pattern)) for pattern in earlier)
        motifs += [
            (pattern, spans) for pattern, spans in matches if starts(spans) >= scheme.rules.quorum
        ]
        spent += REPEATS_COST * len(text)
    for number, (pattern, spans) in enumerate(motifs):
        found.append(appraise(pattern, spans, len(text), scheme))
        if number % 256 == 0:
            yield 0.0
    distinct = {candidate.pattern: candidate for candidate in found if candidate}.values()
    allowed = [candidate for candidate in distinct if candidate.loss <= scheme.max_loss]
    too_lossy = _best((item for item in distinct if item.loss > scheme.max_loss), 1, scheme)
    best, counts_all = tuple(_best(allowed, LISTED, scheme)), exact and not hides_twins
    return Ranking(best, len(allowed), next(iter(too_lossy), None), counts_all, exact), spent


def _miner(matcher: Matcher, budget: Budget, scheme: Scheme) -> Miner:
    runs = (len(list(run)) for symbol, run in groupby(matcher.text) if symbol is not None)
    if not matcher.rules.rigid and max(runs, default=0) >= LONG_RUN:
        return TwinMiner(matcher, budget, scheme)
    return Miner(matcher, budget, needs_two_apart=True)


def _best(candidates: Iterable[Candidate], most: int, scheme: Scheme) -> list[Candidate]:
    listed = list(candidates)
    least = min(heapq.nlargest(most, (candidate.gain for candidate in listed)), default=0)
    contenders = [candidate for candidate in listed if candidate.gain >= least]
    return sorted(
        contenders, key=lambda item: (-item.gain, item.pattern.written(scheme.separator))
    )[:most]
