"""The phases and their stream, for the command line."""

from collections.abc import Iterator

from repetend.algorithms.substitute.encoder import encode
from repetend.api.substitute import entries, written_back
from repetend.api.texts import separator
from repetend.engines.substitute.greedy import compressed
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.budgets import RAN_OUT
from repetend.kit.extensible import named
from repetend.kit.options import Settings
from repetend.kit.prose import percent
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .options import BUDGET, scheme_for


def report(text: Text, settings: Settings) -> Work[Report]:
    scheme = scheme_for(text.symbols, settings, separator(text))
    run = yield from compressed(text.symbols, scheme, settings[BUDGET])
    stream, lost = encode(run), len(run.lost())

    def lists() -> dict[str, object]:
        return {"phases": entries(run), "decoded": written_back(stream, scheme), "stream": stream}

    def lines() -> Iterator[str]:
        for motif in (phase.motif for phase in run.phases):
            yield say_n(
                "{motif}  {n} time, gain {gain:.2f}, loss {loss}",
                "{motif}  {n} times, gain {gain:.2f}, loss {loss}",
                len(motif.kept),
                motif=named(Look(text.unit), motif.pattern, 60).text,
                gain=motif.gain,
                loss=percent(motif.loss),
            )

    headline = say_n(
        "{n} phase: {bits}, with {symbols} lost.",
        "{n} phases: {bits}, with {symbols} lost.",
        len(run.phases),
        bits=counts.bits(len(stream)),
        symbols=counts.symbols(lost),
    )
    if not run.complete:
        headline = passage(headline, RAN_OUT)
    elif not run.phases:
        headline = passage(headline, say("No candidate saves more than it costs."))
    facts = {"bits": len(stream), "lost": lost, "complete": run.complete}
    return Report(headline, len(run.phases), facts, lists, lines)
