"""`repetend.common`."""

from collections.abc import Sequence
from typing import Literal, NotRequired, TypedDict, get_args

from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.engines.work import Work, quietly

from .arguments import OneOf
from .motifs import BUDGET, LIMIT, Found, speller
from .texts import Symbols, separator, text_of

Kind = Literal["strong", "weak"]

KIND = OneOf[Kind]("kind", get_args(Kind), "strong")


class CommonMotif(TypedDict):
    pattern: str
    positions: list[list[int]]
    pairs: NotRequired[list[list[int]]]


class CommonMotifs(TypedDict):
    motifs: list[CommonMotif]
    complete: bool


def common(
    text: Symbols, other: Symbols, *, kind: Kind = "strong", budget: int | None = None
) -> CommonMotifs:
    """A basis of the motifs that occur in both strings."""
    kind, budget = KIND.checked(kind), BUDGET.checked(budget)
    s, t = text_of(text, LIMIT), text_of(other, LIMIT)
    both = Common(s.symbols, t.symbols, Budget(budget))
    found = result_of(find(both, kind))
    return {"motifs": entries(both, found.motifs, kind, separator(s)), "complete": found.complete}


def find(both: Common, kind: Kind) -> Work[Found]:
    """The motifs of a basis, each with all its occurrences."""
    if kind == "strong":
        yield from quietly(both.strong_basis())
        return Found(both.strong, both.complete)
    yield from quietly(both.weak_basis())
    located: list[Packed] = []
    try:
        for motif in both.weak.motifs:
            motif.at = both.strand.located(motif).at
            located.append(motif)
            yield both.strand.budget.share
    except OutOfBudgetError:
        return Found(located, complete=False)
    return Found(located, both.complete)


def entries(both: Common, motifs: Sequence[Packed], kind: Kind, between: str) -> list[CommonMotif]:
    spell = speller(both.strand, between)

    def entry(motif: Packed) -> CommonMotif:
        written: CommonMotif = {"pattern": spell(motif), "positions": list(both.lists(motif))}
        if kind == "weak":
            written["pairs"] = both.pairs[motif]
        return written

    return sorted(map(entry, motifs), key=lambda written: written["pattern"])
