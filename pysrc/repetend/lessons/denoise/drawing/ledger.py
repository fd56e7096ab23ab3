"""The table in which the estimates of one k add up, context by context."""

from collections.abc import Sequence
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried
from repetend.engines.denoise.ledger import MOST_LISTED, Entry, Ledger, counts_at, lost_at
from repetend.frames import Mark, Rich, Row, Table
from repetend.messages import say, say_n, verbatim

from ..narration.choosing import bits_held
from ..narration.figures import brief
from .artist import Artist


def ledger_table(artist: Artist, tried: Tried, ledger: Ledger) -> Table:
    problem, clean = artist.setup.problem, artist.setup.clean
    counted = problem.positions(tried.k)

    def lost(places: Sequence[int]) -> list[Fraction]:
        return [] if clean is None else [lost_at(problem, clean, tried, places)]

    def row(name: str, label: Rich, entry: Entry, mark: Mark = "") -> Row:
        sums = [entry.l1, entry.l3, *lost(entry.places)]
        return Row(name, [label, f"{len(entry.places):,}", *map(brief, sums)], mark)

    rows = [
        row(f"context{rank}", _held(artist, tried.k, entry.places), entry)
        for rank, entry in enumerate(ledger.listed)
    ]
    if others := ledger.others.contexts:
        label = say_n("{n} other context", "{n} other contexts", others)
        rows.append(row("others", label, ledger.others))
    if lone := ledger.lone.contexts:
        label = say_n("{n} context seen once", "{n} contexts seen once", lone)
        rows.append(row("lone", label, ledger.lone, "focus"))
    totals = [tried.estimates[name] * len(counted) for name in ("l1", "l3")]
    for whole in lost(problem.span):
        totals.append(whole)
        if at_ends := whole - lost(counted)[0]:
            rows.append(Row("ends", [say("The ends, with no context"), "", "", "", brief(at_ends)]))
    rows.append(Row("total", [say("Total"), f"{len(counted):,}", *map(brief, totals)], "solid"))
    head = [say("Context"), say("Positions"), say("L̂₁ charges"), say("L̂₃ charges")]
    head += [] if clean is None else [say("True errors")]
    return Table(
        title=say("Adding up the charges at k = {k}", k=tried.k),
        head=head,
        rows=rows,
        align=verbatim("Lrrrr")[: len(head)],
        height=MOST_LISTED + 2,
        weight=2.2,
    )


def _held(artist: Artist, k: int, places: Sequence[int]) -> Rich:
    context, counts = artist.context(places[0], k), counts_at(artist.setup.problem, places)
    if sorted(artist.setup.alphabet) != ["0", "1"]:
        return context
    return say("{context} {bits}", context=context, bits=bits_held(artist.setup, counts))
