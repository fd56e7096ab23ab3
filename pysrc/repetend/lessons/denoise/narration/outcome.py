"""What a run of DUDE came to."""

from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.kit import counts
from repetend.messages import say, say_n

from ..drawing.score import fates

PROMPT = say("Type a noisy text in the box above, such as a long row of 0 and 1.")


def outcome(setup: Setup, denoiser: Denoiser, *, is_automatic: bool) -> str:
    problem, k, changes = setup.problem, denoiser.k, denoiser.changes
    if not problem.noisy:
        return PROMPT
    if not problem.positions(k):
        return no_k_to_try(problem) if is_automatic else _too_long(problem, k)
    if setup.clean is None:
        changed = counts.symbols(len(changes))
        if is_automatic:
            return say(
                "With k = {k}, chosen automatically, DUDE changed {symbols}.", k=k, symbols=changed
            )
        return say("With k = {k}, DUDE changed {symbols}.", k=k, symbols=changed)
    mended, missed, spoiled = fates(setup, changes)
    errors = say_n("{n} error", "{n} errors", mended)
    if is_automatic:
        return say(
            "With k = {k}, chosen automatically, DUDE mended {errors}, missed {missed} and "
            "spoiled {spoiled}.",
            k=k,
            errors=errors,
            missed=missed,
            spoiled=spoiled,
        )
    return say(
        "With k = {k}, DUDE mended {errors}, missed {missed} and spoiled {spoiled}.",
        k=k,
        errors=errors,
        missed=missed,
        spoiled=spoiled,
    )


def _too_long(problem: Problem, k: int) -> str:
    side = counts.symbols(k)
    if problem.is_part:
        return say(
            "With k = {k}, no position in the range has {symbols} on both sides, so nothing can "
            "be changed. Choose a smaller k.",
            k=k,
            symbols=side,
        )
    return say(
        "With k = {k}, no position has {symbols} on both sides, so nothing can be changed. Choose "
        "a smaller k.",
        k=k,
        symbols=side,
    )


def no_k_to_try(problem: Problem) -> str:
    if problem.is_part:
        return say(
            "No position in the range has a neighbour on both sides, so there is no k to try."
        )
    return say("No position has a neighbour on both sides, so there is no k to try.")
