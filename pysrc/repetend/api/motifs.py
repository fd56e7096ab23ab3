"""`repetend.motifs`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import getitem
from typing import Literal, NotRequired, TypedDict, get_args

from repetend.algorithms.motifs.merges import Shifts
from repetend.algorithms.patterns import escaped
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.bases import Bases, maximal_motifs, primitive_basis
from repetend.engines.motifs.merges import Merges
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.engines.work import Work, quietly

from .arguments import OneOf, Whole, budget_of
from .texts import Symbols, separator, text_of

Kind = Literal["tiling", "primitive", "irredundant", "maximal", "merges"]

LIMIT = 20_000
KIND = OneOf[Kind]("kind", get_args(Kind), "tiling")
QUORUM = Whole("quorum", 2, 1000, 2)
BUDGET = budget_of(5_000_000)
ZERO_AND_ONE = bytes.maketrans(b"01", b"\0\1")


class Motif(TypedDict):
    pattern: str
    positions: list[int]
    shifts: NotRequired[list[int] | list[list[int]]]


class Motifs(TypedDict):
    motifs: list[Motif]
    complete: bool


@dataclass(frozen=True)
class Found:
    motifs: Sequence[Packed]
    complete: bool
    shifts: Mapping[Packed, Sequence[Shifts]] = field(default_factory=dict)  # of merges


def motifs(
    text: Symbols, *, kind: Kind = "tiling", quorum: int = 2, budget: int | None = None
) -> Motifs:
    """A basis of the motifs with don't cares, or all maximal motifs, or the merges."""
    kind, quorum, budget = KIND.checked(kind), QUORUM.checked(quorum), BUDGET.checked(budget)
    given = text_of(text, LIMIT)
    strand = Strand(given.symbols, Budget(budget))
    found = result_of(find(strand, kind, quorum))
    return {"motifs": entries(found, speller(strand, separator(given))), "complete": found.complete}


def find(strand: Strand, kind: Kind, quorum: int) -> Work[Found]:
    if kind == "tiling":
        tiling = yield from quietly(Tiling(strand, quorum).find_basis())
        return Found(tiling.basis, tiling.complete)
    if kind == "primitive":
        return Found(*(yield from primitive_basis(strand, quorum)))
    if kind == "irredundant":
        bases = yield from quietly(Bases(strand, quorum).classify())
        return Found([motif for motif, depth in bases.depths.items() if depth], bases.complete)
    if kind == "merges":
        merges = yield from Merges(strand, quorum).distinct()
        return Found(list(merges.shifts_of), merges.complete, merges.shifts_of)
    maximal: list[Packed] = []
    try:
        for item in maximal_motifs(strand, quorum):
            if isinstance(item, Packed):
                maximal.append(item)
            yield strand.budget.share
    except OutOfBudgetError:
        return Found(maximal, complete=False)
    return Found(maximal, complete=True)


def speller(strand: Strand, between: str) -> Callable[[Packed], str]:
    """Writes patterns out. Together they can be far longer than the text, so it must be quick."""
    choices = [(".", escaped(symbol or "")) for symbol in strand.text]

    def spell(motif: Packed) -> str:
        flags = bin(motif.solid)[:1:-1].encode().translate(ZERO_AND_ONE)
        return between.join(map(getitem, choices[motif.start : motif.start + len(motif)], flags))

    return spell


def entries(found: Found, spell: Callable[[Packed], str]) -> list[Motif]:
    def entry(motif: Packed) -> Motif:
        written: Motif = {"pattern": spell(motif), "positions": motif.positions}
        if shifts := found.shifts.get(motif):
            if len(shifts[0]) == 1:
                written["shifts"] = [only for (only,) in shifts]
            else:
                written["shifts"] = [list(each) for each in shifts]
        return written

    return sorted(map(entry, found.motifs), key=lambda written: written["pattern"])
