"""Motifs for the command line and the API."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import getitem

from repetend.algorithms.patterns import escaped
from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.bases import Bases, maximal_motifs, primitive_basis
from repetend.engines.motifs.merges import Merges, Shifts
from repetend.engines.motifs.strand import Motif, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.budgets import PARTIAL
from repetend.kit.options import Choice, Settings
from repetend.kit.patterns import separator
from repetend.kit.prose import counted, times
from repetend.kit.report import Report
from repetend.kit.symbols import Look

from .base import BUDGET, QUORUM
from .drawing import Artist, where

KINDS = ("tiling", "primitive", "irredundant", "maximal", "merges")
KIND = Choice(
    "kind", "Kind", ", ".join(KINDS), tuple((kind, kind) for kind in KINDS), default="tiling"
)
ZERO_AND_ONE = bytes.maketrans(b"01", b"\0\1")


def report(text: Text, settings: Settings) -> Work[Report]:
    strand = Strand(text.symbols, Budget(settings[BUDGET]))
    kind, quorum = settings[KIND], settings[QUORUM]
    shifts: dict[Motif, list[Shifts]] = {}
    motifs, complete = yield from quietly(
        _find(strand, kind, quorum, shifts), lambda: strand.budget.share
    )
    headline = counted(len(motifs), "distinct merge" if kind == "merges" else f"{kind} motif") + "."
    if complete and not motifs:
        headline = f"There is no motif: no symbol occurs {times(quorum)}."

    def fields(motif: Motif) -> dict[str, object]:
        own = [list(each) if quorum > 2 else each[0] for each in shifts.get(motif, ())]
        return {"positions": motif.positions, **({"shifts": own} if own else {})}

    return motif_report(
        headline, text, strand, motifs, complete, fields, lambda motif: where(motif.at, 12)
    )


def motif_report(
    headline: str,
    text: Text,
    strand: Strand,
    motifs: Sequence[Motif],
    complete: bool,
    fields: Callable[[Motif], Mapping[str, object]],
    places: Callable[[Motif], str],
) -> Report:
    def entries() -> Iterator[dict[str, object]]:
        choices = [(".", escaped(symbol or "")) for symbol in strand.text]
        for motif in motifs:
            flags = bin(motif.solid)[:1:-1].encode().translate(ZERO_AND_ONE)
            items = map(getitem, choices[motif.start : motif.start + len(motif)], flags)
            yield {"pattern": separator(text.unit).join(items), **fields(motif)}

    artist = Artist(Look(text.unit), strand)
    return Report(
        headline=headline + PARTIAL * (not complete),
        count=len(motifs),
        facts={"complete": complete},
        lists=lambda: {"motifs": sorted(entries(), key=lambda entry: str(entry["pattern"]))},
        lines=lambda: sorted(
            f"{artist.name(motif, 70).text}  at {places(motif)}" for motif in motifs
        ),
    )


def _find(
    strand: Strand, kind: str, quorum: int, shifts: dict[Motif, list[Shifts]]
) -> Work[tuple[list[Motif], bool]]:
    if kind == "tiling":
        tiling = yield from quietly(Tiling(strand, quorum).find_basis())
        return tiling.basis, tiling.complete
    if kind == "primitive":
        return (yield from primitive_basis(strand, quorum))
    if kind == "irredundant":
        bases = yield from quietly(Bases(strand, quorum).classify())
        return [motif for motif, depth in bases.depths.items() if depth], bases.complete
    if kind == "merges":
        merges = Merges(strand, quorum)
        shifts |= yield from merges.distinct()
        return list(shifts), merges.complete
    found: list[Motif] = []
    try:
        for item in maximal_motifs(strand, quorum):
            found += [item] if isinstance(item, Motif) else []
            yield strand.budget.share
    except OutOfBudgetError:
        return found, False
    return found, True
