"""`repetend.common`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NotRequired, TypedDict, get_args

from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.engines.work import Work, quietly
from repetend.errors import InputError
from repetend.inputs import Reading, Text, read
from repetend.messages import say

from .arguments import OneOf, Whole
from .motifs import BUDGET, LIMIT, Found, Scored, Selection, Sort, speller
from .texts import RECORD, Symbols, separator, text_of

Kind = Literal["strong", "weak"]

KIND = OneOf[Kind]("kind", get_args(Kind), "strong")
WITH_RECORD = Whole("with-record", RECORD.low, RECORD.high, 0)  # 0 when it is not given


class CommonMotif(Scored):
    positions: list[list[int]]
    pairs: NotRequired[list[list[int]]]


class CommonMotifs(TypedDict):
    motifs: list[CommonMotif]
    complete: bool


def common(  # noqa: PLR0913 - all but the texts are optional
    text: Symbols,
    other: Symbols,
    *,
    kind: Kind = "strong",
    budget: int | None = None,
    sort: Sort = "pattern",
    top: int | None = None,
    record: int | None = None,
    with_record: int | None = None,
) -> CommonMotifs:
    """A basis of the motifs that occur in both strings.

    With `record` or `with_record`, a str or bytes is the content of a sequence file.
    """
    kind, budget = KIND.checked(kind), BUDGET.checked(budget)
    selection = Selection.checked(sort, top)
    if record is None and with_record is None:
        s, t = text_of(text, LIMIT), text_of(other, LIMIT)
    else:
        s, t = _records(text, other, RECORD.checked(record), WITH_RECORD.checked(with_record))
    both = Common(s.symbols, t.symbols, Budget(budget))
    found = result_of(find(both, kind))
    listed = entries(both, found.motifs, kind, separator(s), selection)
    return {"motifs": listed, "complete": found.complete}


def _records(text: object, other: object, record: int, with_record: int) -> tuple[Text, Text]:
    def taken(given: object, number: int) -> Text:
        if isinstance(given, str | bytes):
            return read(given, Reading(record=number), LIMIT)
        return replace(text_of(given, LIMIT), unused=("record",) * (number != 1))

    s, t = taken(text, record), taken(other, with_record or record)
    if (s.unused or t.unused) if with_record else (s.unused and t.unused):
        raise InputError(
            say("Only a sequence file, such as FASTA, has records. Give its content, or no record.")
        )
    return s, t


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


def entries(
    both: Common, motifs: Sequence[Packed], kind: Kind, between: str, selection: Selection
) -> list[CommonMotif]:
    spell = speller(both.strand, between)

    def entry(motif: Packed) -> CommonMotif:
        written: CommonMotif = {"pattern": spell.whole(motif), "positions": list(both.lists(motif))}
        if kind == "weak":
            written["pairs"] = both.pairs[motif]
        return written

    return selection.entries(motifs, spell, entry)
