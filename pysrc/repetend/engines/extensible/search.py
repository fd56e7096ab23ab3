"""The fast miner's answer, its events, and when the plain miner can take its place."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

from repetend.algorithms.extensible.miner import (
    Bettered,
    CutOnLeft,
    Event,
    Found,
    GrowsLeft,
    GrowsRight,
    Loose,
    Rare,
)
from repetend.algorithms.extensible.patterns import Motif, Rules, Text
from repetend.algorithms.steps import result_of

from ..budget import Budget
from ..work import Metered, Work, quietly
from .apart import ApartMiner
from .matcher import Matcher
from .miner import Miner, Verdict

PLAIN_LENGTH, PLAIN_GAP, PLAIN_OPERATIONS = 120, 4, 30_000
EVENTS: dict[Verdict, type[Bettered]] = {
    "loose": Loose,
    "left": CutOnLeft,
    "right": GrowsRight,
    "meets": GrowsLeft,
}


@dataclass(frozen=True)
class Mined:
    motifs: Sequence[Motif]
    complete: bool


def _miner(text: Text, rules: Rules, budget: Budget) -> Miner:
    return (ApartMiner if rules.apart else Miner)(Matcher(text, rules), budget)


def maximal_motifs(text: Text, rules: Rules, budget: Budget) -> Work[Mined]:
    miner = _miner(text, rules, budget)
    yield from quietly(miner.mine(), lambda: budget.share)
    return Mined(miner.motifs, miner.complete)


def mine_fast(text: Text, rules: Rules, budget: Budget) -> Metered[Event, Mined]:
    """The twin of the plain `mine`. It yields the same events until the budget runs out."""
    miner = _miner(text, rules, budget)
    for node in miner.mine():
        if isinstance(node, float):
            yield node
        elif node.better and node.verdict in EVENTS:
            yield EVENTS[node.verdict](node.pattern, node.spans, node.better)
        else:
            yield (Found if node.verdict == "maximal" else Rare)(node.pattern, node.spans)
    return Mined(miner.motifs, miner.complete)


def is_small(text: Text, rules: Rules, budget: int = PLAIN_OPERATIONS) -> bool:
    """Whether the plain miner is quick on a text, and the budget would not have stopped it."""
    if len(text) > PLAIN_LENGTH or rules.max_gap > PLAIN_GAP:
        return False
    return _finishes(tuple(text), rules, min(budget, PLAIN_OPERATIONS))


@functools.lru_cache(64)
def _finishes(text: Text, rules: Rules, operations: int) -> bool:
    return result_of(maximal_motifs(text, rules, Budget(operations))).complete
