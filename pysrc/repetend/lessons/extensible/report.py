"""The maximal motifs, for the command line."""

from collections.abc import Iterator, Sequence
from functools import cache

from repetend.algorithms.extensible.patterns import Motif, Rules
from repetend.api import extensible
from repetend.engines.budget import Budget
from repetend.engines.extensible.ranking import shares_letters
from repetend.engines.extensible.search import Mined, maximal_motifs
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit.budgets import RAN_OUT
from repetend.kit.extensible import named
from repetend.kit.options import TOP, Settings
from repetend.kit.report import Best, Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .drawing.occurrences import spans_in_words
from .narration import no_motif
from .options import BUDGET, SORT, rules_for


def report(text: Text, settings: Settings) -> Work[Report]:
    rules, sort = rules_for(text, settings), extensible.SORT.checked(settings[SORT])
    mined = yield from maximal_motifs(text.symbols, rules, Budget(settings[BUDGET]))
    top = settings[TOP] or None

    @cache
    def listed() -> list[extensible.Listed]:
        return extensible.in_order(mined.motifs, text, rules, sort)[:top]

    def lines(motifs: Sequence[extensible.Listed], most_spans: int) -> Iterator[str]:
        for (pattern, spans), score in motifs:
            name = named(Look(text.unit), pattern, 70).text
            places = spans_in_words(spans, most_spans)
            if score is None:
                yield say("{motif}  at {spans}", motif=name, spans=places)
            else:
                yield say(
                    "{motif}  {score:,.1f} bits, at {spans}", motif=name, score=score, spans=places
                )

    best = [listed()[0][0]] if sort == "information" and mined.motifs else mined.motifs
    records = {} if text.records is None else {"records": extensible.record_entries(text)}
    return Report(
        headline=passage(_headline(mined, rules), _left_out(len(mined.motifs), top)),
        count=len(mined.motifs),
        facts={"complete": mined.complete, **records},
        lists=lambda: {"motifs": extensible.entries(listed(), text)},
        lines=lambda: lines(listed(), 8),
        best=Best(
            say("The motifs with the most information:"),
            lambda: lines(extensible.in_order(mined.motifs, text, rules, "information"), 3),
            say("For more of the best, add --sort information --top N."),
        ),
        advice=_advice(best, rules),
    )


def _headline(mined: Mined, rules: Rules) -> str:
    count = len(mined.motifs)
    if not mined.complete:
        return passage(
            say_n("{n} maximal motif so far.", "{n} maximal motifs so far.", count), RAN_OUT
        )
    return say_n("{n} maximal motif.", "{n} maximal motifs.", count) if count else no_motif(rules)


def _left_out(count: int, top: int | None) -> str:
    if top is None or top >= count:
        return ""
    return say_n("Only the first is listed.", "Only the first {n} are listed.", top)


def _advice(best: Sequence[Motif], rules: Rules) -> str:
    """Of several motifs, it judges the one with most letters."""
    if not best:
        return ""
    pattern, spans = max(best, key=lambda motif: len(motif[0].letters))
    if not shares_letters(spans, rules):
        return ""
    return say(
        "The best motif, of {letters} letters, has occurrences that share their letters: fewer "
        "than {quorum} lie apart. Add --apart to count only those that do.",
        letters=len(pattern.letters),
        quorum=rules.quorum,
    )
