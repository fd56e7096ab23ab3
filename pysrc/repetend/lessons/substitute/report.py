"""The phases and their stream, for the command line."""

from collections.abc import Iterator

from repetend.algorithms.substitute.decoder import decoded
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.photographs import tried
from repetend.algorithms.substitute.pictures import digits_of, picture_of
from repetend.api.substitute import PICTURE_BUDGET, entries, packed, written_back, written_greys
from repetend.api.texts import separator
from repetend.engines.substitute.greedy import compressed, is_too_long
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.budgets import RAN_OUT
from repetend.kit.extensible import named
from repetend.kit.options import Settings
from repetend.kit.prose import percent
from repetend.kit.report import Best, Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .narration import phases
from .options import BUDGET, GREYS, PACK, scheme_for


def report(text: Text, settings: Settings) -> Work[Report]:
    symbols = digits_of(text.picture, settings[GREYS]) if text.picture else text.symbols
    scheme = scheme_for(symbols, settings, separator(text))
    is_usual = text.picture and BUDGET.name not in settings.given
    run = yield from compressed(
        symbols, scheme, PICTURE_BUDGET.default if is_usual else settings[BUDGET]
    )
    trial = tried(run, text.picture.width) if text.picture else None
    stream, lost = encode(run), len(run.lost())

    def lists() -> dict[str, object]:
        back = written_back(decoded(stream, scheme), scheme)
        restored = {"restored": written_greys(trial.restored)} if trial else {}
        return {"phases": entries(run), "decoded": back, "stream": stream, **restored}

    taken = [phase.motif for phase in run.phases]

    def lines(*, by_gain: bool = False) -> Iterator[str]:
        for motif in sorted(taken, key=lambda motif: -motif.gain) if by_gain else taken:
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
    facts: dict[str, object] = {"bits": len(stream), "lost": lost, "complete": run.complete}
    picture = None
    if trial and text.picture:
        facts["width"] = text.picture.width
        picture = picture_of(trial.restored, text.picture.width, settings[GREYS])
        share = percent(trial.exact / len(symbols))
        restored = say("After interpolation, {share} of the pixels are exact.", share=share)
        headline = passage(headline, restored if lost else "")
    if settings[PACK]:
        facts["packed"] = best = packed(stream, scheme)
        headline = passage(headline, phases.packed(best, len(stream)))
    if not run.complete:
        headline = passage(headline, phases.TOO_LONG if is_too_long(run.source) else RAN_OUT)
    elif not run.phases:
        headline = passage(headline, say("No candidate saves more than it costs."))
    best_few = Best(say("The phases with the greatest gain:"), lambda: lines(by_gain=True))
    return Report(headline, len(run.phases), facts, lists, lines, picture=picture, best=best_few)
