"""The estimates for one k, and the choice among all."""

import math
from collections.abc import Sequence
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried
from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.channel import Counts
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.estimators import best_k
from repetend.messages import passage, say, say_n

from ..drawing.score import fates, true_loss
from ..options import ESTIMATOR
from .decisions import Decision
from .figures import brief, exactly, figure
from .outcome import PROMPT, no_k_to_try

LITTLE = Fraction(1, 20)  # of the loss that the noise made
SELDOM = 3


def estimates(setup: Setup, tried: Tried) -> str:
    l1, l2, l3 = tried.estimates.values()
    counted, size = len(setup.problem.positions(tried.k)), len(setup.problem.span)
    fair = say(
        "With k = {k}, the fair guess at the loss, L̂₃, is {total} ÷ {counted} = {l3}.",
        k=tried.k,
        total=brief(l3 * counted),
        counted=counted,
        l3=figure(l3, 3),
    )
    others = say("L̂₁ guesses {l1}, and the misfit L̂₂ is {l2}.", l1=figure(l1, 3), l2=figure(l2, 3))
    if setup.clean is None:
        return passage(fair, others)
    loss = true_loss(setup, tried.changes)
    true = say(
        "The true loss is {total} ÷ {size} = {loss}.",
        total=brief(loss * size),
        size=size,
        loss=figure(loss, 3),
    )
    return passage(fair, true, others)


def bits_held(setup: Setup, counts: Counts) -> str:
    zeros, ones = (counts.get(setup.alphabet.index(bit), 0) for bit in "01")
    return say(
        "{zeros} and {ones}",
        zeros=say_n("{n} zero", "{n} zeros", zeros),
        ones=say_n("{n} one", "{n} ones", ones),
    )


def fate_of_error(setup: Setup, tried: Tried, decision: Decision) -> str:
    """Of one wrong bit, and then of the whole text."""
    held = say(
        "With k = {k}, the context of our wrong {bit} holds {bits}.",
        k=tried.k,
        bit=setup.alphabet[decision.z],
        bits=bits_held(setup, decision.counts),
    )
    is_missed = decision.answer == decision.z
    whole = say(
        "Over the whole text the true loss is {loss}, and L̂₃ guesses {l3}.",
        loss=figure(true_loss(setup, tried.changes), 4),
        l3=figure(tried.estimates["l3"], 4),
    )
    return passage(held, say("DUDE misses it.") if is_missed else say("DUDE mends it."), whole)


def working(setup: Setup, tried: Tried, norm: str) -> list[str]:
    counted, size = len(setup.problem.positions(tried.k)), len(setup.problem.span)
    lines = [*_totals(tried, counted), _misfit(setup, tried, norm)]
    if setup.clean is not None:
        loss = true_loss(setup, tried.changes)
        lines.append(
            say(
                "True loss: against the clean text, the mistakes come to {total} ÷ {size} symbols "
                "= {loss}.",
                total=brief(loss * size),
                size=size,
                loss=figure(loss, 3),
            )
        )
    kinds = max(2, len(setup.alphabet))
    dotted = say(
        "The dotted line: each step of k multiplies the possible contexts by {kinds} × {kinds}. At "
        "k = {k:.1f} they are as many as the {size} symbols.",
        kinds=kinds,
        k=crowded_k(setup),
        size=size,
    )
    return [*lines, dotted]


def _totals(tried: Tried, counted: int) -> list[str]:
    l1, _, l3 = tried.estimates.values()
    return [
        say(
            "L̂₁ charges each position for what DUDE would answer to each symbol, with the counts "
            "as they stand. The charges come to {total} ÷ {counted} positions = {loss}.",
            total=figure(l1 * counted, 1),
            counted=counted,
            loss=figure(l1, 3),
        ),
        say(
            "L̂₃ does the same, but moves one count when it imagines another symbol. Its charges "
            "come to {total} ÷ {counted} positions = {loss}.",
            total=figure(l3 * counted, 1),
            counted=counted,
            loss=figure(l3, 3),
        ),
    ]


def crowded_k(setup: Setup) -> float:
    """½ logₘ n, where there are as many possible contexts as symbols."""
    return math.log(max(1, len(setup.problem.span)), max(2, len(setup.alphabet))) / 2


def _misfit(setup: Setup, tried: Tried, norm: str) -> str:
    """Term by term, where there are two symbols and the output has been kept."""
    problem, places = setup.problem, setup.problem.positions(tried.k)
    if len(setup.alphabet) == 2 and setup.clean is not None and norm == "l1":
        seen = [problem.noisy.count(chr(z), places.start, places.stop) for z in (0, 1)]
        turned = [list(tried.changes.values()).count(y) for y in (0, 1)]
        answered = [seen[y] + turned[y] - turned[1 - y] for y in (0, 1)]
        if all(answered):
            flips = [exactly(problem.channel.exact_chance(y, 1 - y)) for y in (0, 1)]
            gaps = (f"|{turned[y]:,} ÷ {answered[y]:,} − {flips[y]}|" for y in (0, 1))
            return say(
                "L̂₂: of the symbols given each answer, take the share that DUDE changed, and "
                "find its gap from the flip. The share kept is off by as much, so each gap "
                "counts twice: 2 × ({gaps}) = {misfit}.",
                gaps=" + ".join(gaps),
                misfit=figure(tried.estimates["l2"], 3),
            )
    return say(
        "L̂₂: take the output as what was sent, and find what share of each symbol arrived as each "
        "other. The gaps between those shares and the channel's chances come to {misfit}.",
        misfit=figure(tried.estimates["l2"], 3),
    )


def choice(setup: Setup, trials: Sequence[Tried], by: str) -> str:
    if not trials:
        return no_k_to_try(setup.problem) if setup.problem.noisy else PROMPT
    chosen, estimator = trials[best_k(trials, by) - 1], dict(ESTIMATOR.choices)[by]
    k, ties = chosen.k, sum(tried.estimates[by] == chosen.estimates[by] for tried in trials)
    if setup.clean is None and ties == 1:
        return say(
            "{estimator} is least at k = {k}, so that is the automatic choice.",
            estimator=estimator,
            k=k,
        )
    if setup.clean is None:
        return say(
            "{estimator} is least at {ties} values of k. The smallest, k = {k}, is the automatic "
            "choice.",
            estimator=estimator,
            ties=ties,
            k=k,
        )
    rival = say("L̂₃ would choose {k}.", k=best_k(trials, "l3")) if by == "l2" else ""
    return passage(_against_truth(setup, trials, estimator, k), _gain(setup, chosen), rival)


def _against_truth(setup: Setup, trials: Sequence[Tried], estimator: str, k: int) -> str:
    losses = {tried.k: true_loss(setup, tried.changes) for tried in trials}
    least = min(losses.values())
    best = [other for other, loss in losses.items() if loss == least]
    if len(best) == 1:
        return say(
            "{estimator} chooses k = {k}, and the true best is {best}.",
            estimator=estimator,
            k=k,
            best=best[0],
        )
    if k in best:
        return say(
            "{estimator} chooses k = {k}, which ties for the true best.", estimator=estimator, k=k
        )
    return say(
        "{estimator} chooses k = {k}, and {ties} others tie for the true best, first {best}.",
        estimator=estimator,
        k=k,
        ties=len(best),
        best=best[0],
    )


def _gain(setup: Setup, chosen: Tried) -> str:
    mended, missed, spoiled = fates(setup, chosen.changes)
    before, after = true_loss(setup, {}), true_loss(setup, chosen.changes)
    told = say(
        "That choice takes the errors from {before} to {after}.",
        before=mended + missed,
        after=missed + spoiled,
    )
    if setup.problem.channel.loss:
        told = say(
            "That choice takes the loss from {before} to {after}.",
            before=figure(before, 3),
            after=figure(after, 3),
        )
    if before - after > LITTLE * before:
        return told
    if not mended + missed:
        return passage(told, say("The noise left nothing to mend."))
    if _seldom_recur(setup.problem):
        return passage(
            told, say("That is little or no gain. Even at k = 1, the contexts seldom recur.")
        )
    return passage(told, say("That is little or no gain."))


def _seldom_recur(problem: Problem) -> bool:
    places = problem.positions(1)
    if len(places) >= SELDOM * problem.channel.size**2:
        return False
    return len(places) < SELDOM * len({problem.context(1, at) for at in places})
