"""The maximal motifs, for the command line."""

from collections.abc import Iterator

from repetend.api.extensible import entries
from repetend.api.texts import separator
from repetend.engines.budget import Budget
from repetend.engines.extensible.search import maximal_motifs
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit.budgets import RAN_OUT
from repetend.kit.extensible import named, rules_from
from repetend.kit.options import Settings
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .drawing.occurrences import spans_in_words
from .narration import no_motif
from .options import BUDGET


def report(text: Text, settings: Settings) -> Work[Report]:
    rules, between = rules_from(settings), separator(text)
    mined = yield from maximal_motifs(text.symbols, rules, Budget(settings[BUDGET]))
    count = len(mined.motifs)
    if not mined.complete:
        so_far = say_n("{n} maximal motif so far.", "{n} maximal motifs so far.", count)
        headline = passage(so_far, RAN_OUT)
    elif count:
        headline = say_n("{n} maximal motif.", "{n} maximal motifs.", count)
    else:
        headline = no_motif(rules.quorum)

    def lines() -> Iterator[str]:
        for pattern, spans in sorted(mined.motifs, key=lambda motif: motif[0].written(between)):
            name = named(Look(text.unit), pattern, 70).text
            yield say("{motif}  at {spans}", motif=name, spans=spans_in_words(spans, 8))

    return Report(
        headline=headline,
        count=count,
        facts={"complete": mined.complete},
        lists=lambda: {"motifs": entries(mined.motifs, between)},
        lines=lines,
    )
