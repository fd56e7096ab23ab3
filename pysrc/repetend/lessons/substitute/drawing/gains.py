"""Motifs with their gains, one gain term by term, and all gains against the loss."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from math import log2

from repetend.algorithms.extensible.patterns import DASH
from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.ranking import Ranking
from repetend.frames import Axis, Chart, Note, Notes, Point, Row, Series, Table
from repetend.kit.extensible import named
from repetend.kit.prose import percent
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import say, say_n, verbatim

from ..narration.phases import rounded_terms

ROWS = 5


def candidates(look: Look, ranking: Ranking, view: View) -> Table:
    if ranking.counts_all and len(ranking.best) == ranking.count:
        title = say("Candidates")
    else:
        title = say("The best candidates") if ranking.counts_all else say("Some candidates")
    table = motif_table(title, "candidates", look, ranking.best, 0, view)
    return table if ranking.exact else replace(table, empty=say("None was found."))


def taken(look: Look, run: Compression, view: View) -> Table:
    motifs = [phase.motif for phase in run.phases]
    return motif_table(say("Motifs taken"), "taken", look, motifs, len(motifs) - 1, view)


def motif_table(
    title: str, key: str, look: Look, motifs: Sequence[Candidate], focus: int | None, view: View
) -> Table:
    shown, pager = view.page(key, len(motifs), ROWS, focus or 0, fill=True)
    rows = [
        Row(
            repr(motif.pattern),
            [named(look, motif.pattern, 17), figure(motif.gain), percent(motif.loss)],
            "focus" if at == focus else "",
        )
        for at, motif in ((at, motifs[at]) for at in shown)
    ]
    return Table(
        title=title,
        note="" if pager else say("loss: a share of what it covers"),
        head=[say("Motif"), say("Gain"), say("Loss")],
        rows=rows,
        align=verbatim("Lrr"),
        height=ROWS,
        pager=pager,
        empty=say("There is none to list."),
    )


def counted(run: Compression, motif: Candidate | None = None) -> Notes:
    """The numbers that go into G."""
    lines = [
        ("n", say("symbols in the text now"), len(run.left)),
        ("Σ", say("different symbols in the input"), len(run.scheme.alphabet)),
    ]
    if motif:
        lines += [
            ("f", say("occurrences that do not overlap"), len(motif.kept)),
            ("s", say("symbols that they cover"), motif.covered),
            ("|m|", say("items in the motif"), motif.pattern.size()),
            ("Dₘ", say("dashes in the motif"), motif.pattern.gaps.count(DASH)),
        ]
    return Notes(
        title=say("What we count, for the best") if motif else say("What we count"),
        notes=[
            Note(say("{letter} = {count}: {means}", letter=letter, count=count, means=means))
            for letter, means, count in lines
        ],
        weight=1.3,
    )


def prices(run: Compression) -> Notes:
    """Enough for a rough gain, with no logarithm to work out."""
    scheme = run.scheme
    item, r = log2(max(1, len(scheme.alphabet))), scheme.dictionary_size
    lines = [
        say("Each covered symbol saves {bits:.1f}.", bits=item + bool(r)),
        say("Each item of the motif costs {bits:.1f}.", bits=item),
        say(
            "Each occurrence costs {bits:.1f}.",
            bits=log2(r) + 1 if r else log2(max(1, len(run.left))),
        ),
    ]
    if scheme.rules.has_dashes:
        lines.append(say("A dash costs {bits:.1f} each time.", bits=log2(scheme.rules.max_gap)))
    if scheme.lossless:
        lines.append(say("Each symbol under a gap costs {bits:.1f}.", bits=item))
    else:
        lines.append(say("The loss limit is {limit:g}.", limit=float(scheme.max_loss)))
    return Notes(title=say("Rough prices, in bits"), notes=[Note(line) for line in lines])


def formula(motif: Candidate, run: Compression) -> Table:
    scheme, pattern = run.scheme, motif.pattern
    f, m, s, sigma = len(motif.kept), pattern.size(), motif.covered, len(scheme.alphabet)
    if r := scheme.dictionary_size:
        saved = say("s (log Σ + 1)"), say("{s} (log {sigma} + 1)", s=s, sigma=sigma)
        places = say("f (log r + 1)"), say("{f} (log {r} + 1)", f=f, r=r)
    else:
        saved = say("s log Σ"), say("{s} log {sigma}", s=s, sigma=sigma)
        places = say("f log n + log f"), say("{f} log {n} + log {f}", f=f, n=len(run.left))
    dashes, most = pattern.gaps.count(DASH), scheme.rules.max_gap
    terms = {
        "covered": (say("covered"), *saved),
        "motif": (
            say("motif"),
            say("|m| log Σ + log |m|"),
            say("{m} log {sigma} + log {m}", m=m, sigma=sigma),
        ),
        "places": (say("places"), *places),
        "dashes": (
            say("dashes"),
            say("f Dₘ log D"),
            say("{f} × {dashes} log {most}", f=f, dashes=dashes, most=most),
        ),
        "gaps": (say("gaps"), say("d log Σ"), say("{d} log {sigma}", d=motif.on_gaps, sigma=sigma)),
    }
    rows = [
        Row(name, [*term, figure(value, "+")])
        for (name, term), value in zip(terms.items(), rounded_terms(motif), strict=True)
        if value
    ]
    total = Row("gain", [say("gain"), "G", "", figure(motif.gain)], "focus")
    return Table(
        title=say("Its gain, in bits"),
        note=say("log is log₂"),
        rows=[*rows, total],
        align="llLr",
        height=ROWS + 1,
        weight=1.3,
    )


def saved_against_lost(run: Compression) -> Chart:
    motifs = [phase.motif for phase in run.phases]
    lost = accumulate((0 if run.scheme.lossless else motif.on_gaps for motif in motifs), initial=0)
    saved = accumulate((motif.gain for motif in motifs), initial=0.0)
    points = [Point(x, round(y, 2)) for x, y in zip(lost, saved, strict=True)]
    last = replace(points[-1], mark="focus")
    name = say_n("{n} phase", "{n} phases", len(motifs))
    return Chart(
        title=say("Saved against lost"),
        x=Axis(say("symbols lost"), 0, max(4, round(last.x * 1.1))),
        y=Axis(say("bits saved, by G"), 0, max(10, round(last.y * 1.1))),
        series=[Series(name, [*points[: -1 : 1 + len(points) // 40], last], 0)],
        weight=1.3,
    )


def figure(bits: float, sign: str = "") -> str:
    return f"{bits:{sign},.2f}".replace("-", "−")
