"""The denoised text, for the command line."""

from repetend.api.denoise import solve, written
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit.options import Settings
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .narration.outcome import no_k_to_try
from .options import MODULUS, NAMING, K, k_from, setup_from


def report(text: Text, settings: Settings) -> Work[Report]:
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
    )


def _why_idle(problem: Problem, k: int, settings: Settings) -> str:
    if problem.positions(k) or not problem.noisy:
        return ""
    if settings[K] is None:
        return no_k_to_try(problem)
    if problem.is_part:
        return say("No position in the range has a whole context; choose a smaller k.")
    return say("No position has a whole context; choose a smaller k.")
