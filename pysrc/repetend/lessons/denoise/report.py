"""The denoised text or picture, for the command line."""

from collections.abc import Iterator, Sequence

from repetend.algorithms.denoise.pictures import neighbourhood
from repetend.api.denoise import solve, written
from repetend.api.denoise.pictures import PictureSetup, as_picture, result_for, solve_picture
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit.options import Settings
from repetend.kit.report import Best, Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .narration.outcome import no_k_to_try
from .narration.pictures import THRESHOLDED, TOO_SMALL
from .options import (
    LOSS,
    MODULUS,
    NAMING,
    NEIGHBOURS,
    K,
    estimator_from,
    k_from,
    picture_from,
    setup_from,
    table_from,
)


def report(text: Text, settings: Settings) -> Work[Report]:
    if text.picture:
        posed, neighbours = (
            picture_from(text, settings, table_from(settings, LOSS)),
            settings[NEIGHBOURS],
        )
        chooser = estimator_from(settings) if neighbours == "auto" else ("", "")
        return picture_report(posed, *(yield from solve_picture(posed.scan, neighbours, *chooser)))
    setup, way = setup_from(text, settings), settings[NAMING]
    problem = setup.problem
    k = yield from k_from(problem, settings)
    modulus = (way == "fingerprint" and settings[MODULUS]) or LARGE_MODULUS
    denoiser = yield from solve(problem, k, way, modulus)
    changed, look = len(denoiser.changes), Look(text.unit)
    shown = [symbol if symbol in " \n\t" else look.glyph(symbol) for symbol in setup.alphabet]
    return Report(
        headline=passage(
            say_n(
                "With k = {k}, {n} symbol changed.",
                "With k = {k}, {n} symbols changed.",
                changed,
                k=k,
            ),
            _why_idle(problem, k, settings),
        ),
        count=len(problem.noisy),
        facts={"k": k, "changed": changed},
        lists=lambda: {"output": written(denoiser, setup.alphabet, text)},
        lines=lambda: [written(denoiser, shown, text)],
        best=Best(
            say("The first changes, each as [before → after] in its context:"),
            lambda: _changes(denoiser, list(map(look.glyph, setup.alphabet)), look),
        ),
    )


def _changes(denoiser: Denoiser, glyphs: Sequence[str], look: Look) -> Iterator[str]:
    noisy, reach = denoiser.problem.noisy, 4 if look.unit == "words" else 16
    for position, answer in sorted(denoiser.changes.items()):
        first = max(0, position - reach)
        around = [glyphs[ord(code)] for code in noisy[first : position + reach + 1]]
        around[position - first] = f"[{around[position - first]} → {glyphs[answer]}]"
        yield say("{context}  at {position}", context=look.join(around), position=position)


def picture_report(setup: PictureSetup, size: int, output: bytes) -> Report:
    scan = setup.scan
    result = result_for(scan, size, output)
    digits = result["output"]
    return Report(
        headline=passage(
            say_n(
                "With {size} neighbours, {n} pixel changed.",
                "With {size} neighbours, {n} pixels changed.",
                result["changed"],
                size=size,
            ),
            "" if scan.fits(neighbourhood(size)) else TOO_SMALL,
        ),
        count=len(output),
        facts={"width": scan.width, "neighbours": size, "changed": result["changed"]},
        lists=lambda: {"output": digits},
        lines=lambda: [
            digits[at : at + scan.width] for at in range(0, len(digits), scan.width or 1)
        ],
        advice=THRESHOLDED if setup.had_greys else "",
        picture=as_picture(scan, output),
        best=Best("", list),  # A few rows of pixels would show nothing.
    )


def _why_idle(problem: Problem, k: int, settings: Settings) -> str:
    if problem.positions(k) or not problem.noisy:
        return ""
    if settings[K] is None:
        return no_k_to_try(problem)
    if problem.is_part:
        return say("No position in the range has a whole context; choose a smaller k.")
    return say("No position has a whole context; choose a smaller k.")
