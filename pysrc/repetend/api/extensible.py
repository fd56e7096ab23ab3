"""`repetend.extensible`."""

from collections.abc import Iterable
from typing import TypedDict

from repetend.algorithms.extensible.patterns import Motif, Rules
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.extensible.search import maximal_motifs

from .arguments import Whole, budget_of, switched_on
from .texts import Symbols, separator, text_of

LIMIT = 5000
QUORUM = Whole("quorum", 2, LIMIT, 2)
MAX_GAP = Whole("max-gap", 0, 50, 2)
BUDGET = budget_of(20_000_000)


class ExtensibleMotif(TypedDict):
    pattern: str
    spans: list[list[int]]


class ExtensibleMotifs(TypedDict):
    motifs: list[ExtensibleMotif]
    complete: bool


def extensible(
    text: Symbols,
    *,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
) -> ExtensibleMotifs:
    """The maximal motifs whose gaps can stretch."""
    rules, operations = checked_rules(quorum, max_gap, rigid), BUDGET.checked(budget)
    given = text_of(text, LIMIT)
    mined = result_of(maximal_motifs(given.symbols, rules, Budget(operations)))
    return {"motifs": entries(mined.motifs, separator(given)), "complete": mined.complete}


def checked_rules(quorum: object, max_gap: object, rigid: object) -> Rules:
    return Rules(QUORUM.checked(quorum), MAX_GAP.checked(max_gap), switched_on("rigid", rigid))


def entries(motifs: Iterable[Motif], between: str) -> list[ExtensibleMotif]:
    written = sorted((pattern.written(between), spans) for pattern, spans in motifs)
    return [{"pattern": name, "spans": list(map(list, spans))} for name, spans in written]
