"""`repetend.motifs`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Literal, NotRequired, TypedDict, TypeVar, get_args

from repetend.algorithms.motifs.merges import Shifts
from repetend.algorithms.patterns import escaped
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.bases import Bases, maximal_motifs, primitive_basis
from repetend.engines.motifs.merges import Merges
from repetend.engines.motifs.runs import longest_run
from repetend.engines.motifs.spelling import Speller, by_pattern, by_run
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.engines.work import Work, quietly

from .arguments import TOP, OneOf, Whole, budget_of
from .texts import Symbols, separator, text_of

Kind = Literal["tiling", "primitive", "irredundant", "maximal", "merges"]
Sort = Literal["pattern", "run"]

LIMIT = 20_000
KIND = OneOf[Kind]("kind", get_args(Kind), "tiling")
QUORUM = Whole("quorum", 2, 1000, 2)
BUDGET = budget_of(5_000_000)
SORT = OneOf[Sort]("sort", get_args(Sort), "pattern")


class Scored(TypedDict):
    pattern: str
    score: NotRequired[int]


Entry = TypeVar("Entry", bound=Scored)


class Motif(Scored):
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


@dataclass(frozen=True)
class Selection:
    """Which motifs are listed, and in what order. Those that are left out are never spelled."""

    sort: Sort
    top: int

    @classmethod
    def checked(cls, sort: object, top: object) -> "Selection":
        return cls(SORT.checked(sort), TOP.checked(top))

    @property
    def is_usual(self) -> bool:
        return self.sort == SORT.default and not self.top

    def of(self, motifs: Sequence[Packed], spell: Speller) -> Iterator[Packed]:
        in_order = by_run if self.sort == "run" else by_pattern
        return islice(in_order(motifs, spell), self.top or None)

    def entries(
        self, motifs: Sequence[Packed], spell: Speller, entry: Callable[[Packed], Entry]
    ) -> list[Entry]:
        def scored(motif: Packed) -> Entry:
            written = entry(motif)
            written["score"] = len(longest_run(motif.solid))
            return written

        if self.is_usual:
            return sorted(map(entry, motifs), key=itemgetter("pattern"))
        return list(map(scored if self.sort == "run" else entry, self.of(motifs, spell)))


def motifs(
    text: Symbols,
    *,
    kind: Kind = "tiling",
    quorum: int = 2,
    budget: int | None = None,
    sort: Sort = "pattern",
    top: int | None = None,
) -> Motifs:
    """A basis of the motifs with don't cares, or all maximal motifs, or the merges."""
    kind, quorum, budget = KIND.checked(kind), QUORUM.checked(quorum), BUDGET.checked(budget)
    selection, given = Selection.checked(sort, top), text_of(text, LIMIT)
    strand = Strand(given.symbols, Budget(budget))
    found = result_of(find(strand, kind, quorum))
    spell = speller(strand, separator(given))
    return {"motifs": entries(found, spell, selection), "complete": found.complete}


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


def speller(strand: Strand, between: str) -> Speller:
    return Speller(strand, between, ".", escaped)


def entries(found: Found, spell: Speller, selection: Selection) -> list[Motif]:
    def entry(motif: Packed) -> Motif:
        written: Motif = {"pattern": spell.whole(motif), "positions": motif.positions}
        if shifts := found.shifts.get(motif):
            if len(shifts[0]) == 1:
                written["shifts"] = [only for (only,) in shifts]
            else:
                written["shifts"] = [list(each) for each in shifts]
        return written

    return selection.entries(found.motifs, spell, entry)
