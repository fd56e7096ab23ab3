"""`repetend.extensible`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NotRequired, TypedDict

from repetend.algorithms.extensible.patterns import Motif, Rules
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.extensible.ranking import by_information, scored
from repetend.engines.extensible.search import maximal_motifs
from repetend.inputs import Text
from repetend.inputs.sizes import offering

from .arguments import TOP, OneOf, Whole, budget_of, switched_on
from .texts import Symbols, WhichRecord, records_of, separator, which_record

Sort = Literal["pattern", "information"]
Listed = tuple[Motif, float | None]  # with its score, if that is the order

LIMIT, LIMIT_APART = 5000, 20_000
QUORUM = Whole("quorum", 2, LIMIT, 2)
MAX_GAP = Whole("max-gap", 0, 50, 2)
SORT = OneOf[Sort]("sort", ("pattern", "information"), "pattern")
BUDGET = budget_of(20_000_000)


class ExtensibleMotif(TypedDict):
    pattern: str
    spans: list[list[int]]
    score: NotRequired[float]


class RecordEntry(TypedDict):
    name: str
    start: int


class ExtensibleMotifs(TypedDict):
    motifs: list[ExtensibleMotif]
    complete: bool
    records: NotRequired[list[RecordEntry]]


def extensible(  # noqa: PLR0913 - one keyword for each option of the command
    text: Symbols,
    *,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
    apart: bool = False,
    record: WhichRecord = 1,
    sort: Sort = "pattern",
    top: int | None = None,
) -> ExtensibleMotifs:
    """The maximal motifs whose gaps can stretch."""
    rules, operations = checked_rules(quorum, max_gap, rigid), BUDGET.checked(budget)
    apart, sort, top = switched_on("apart", apart), SORT.checked(sort), TOP.checked(top)
    with offering("apart", LIMIT_APART):
        given = records_of(text, which_record(record), LIMIT_APART if apart else LIMIT)
    rules = for_search(rules, given, apart=apart)
    mined = result_of(maximal_motifs(given.symbols, rules, Budget(operations)))
    listed = in_order(mined.motifs, given, rules, sort)[: top or None]
    result: ExtensibleMotifs = {"motifs": entries(listed, given), "complete": mined.complete}
    if given.records is not None:
        result["records"] = record_entries(given)
    return result


def checked_rules(quorum: object, max_gap: object, rigid: object) -> Rules:
    return Rules(QUORUM.checked(quorum), MAX_GAP.checked(max_gap), switched_on("rigid", rigid))


def for_search(rules: Rules, text: Text, *, apart: bool) -> Rules:
    """Add what substitution never has: the stricter quorum, and borders between records."""
    starts = (start for _, start in text.records or () if 0 < start < len(text.symbols))
    return replace(rules, apart=apart, borders=frozenset(starts))


def in_order(motifs: Sequence[Motif], text: Text, rules: Rules, sort: Sort) -> list[Listed]:
    between = separator(text)
    if sort == "pattern":
        return [(motif, None) for motif in sorted(motifs, key=lambda x: x[0].written(between))]
    ranked = sorted(result_of(scored(motifs, text.symbols, rules, between)), key=by_information)
    return [((motif.pattern, motif.spans), motif.score) for motif in ranked]


def entries(listed: Sequence[Listed], text: Text) -> list[ExtensibleMotif]:
    found: list[ExtensibleMotif] = []
    for (pattern, spans), score in listed:
        found.append({"pattern": pattern.written(separator(text)), "spans": list(map(list, spans))})
        if score is not None:
            found[-1]["score"] = score
    return found


def record_entries(text: Text) -> list[RecordEntry]:
    return [{"name": name, "start": start} for name, start in text.records or ()]
