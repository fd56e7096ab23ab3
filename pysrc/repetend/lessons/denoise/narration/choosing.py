"""The estimates for one k, and the choice among all."""

from collections.abc import Sequence
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried
from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.estimators import best_k
from repetend.messages import passage, say

from ..drawing.score import fates, true_loss
from ..options import ESTIMATOR
from .figures import figure
from .outcome import PROMPT, no_k_to_try

LITTLE = Fraction(1, 20)  # of the loss that the noise made
SELDOM = 3


def estimates(setup: Setup, tried: Tried) -> str:
    l1, l2, l3 = (figure(value, 3) for value in tried.estimates.values())
    told = say("With k = {k}, L̂₁ is {l1}, L̂₂ is {l2}, L̂₃ is {l3}.", k=tried.k, l1=l1, l2=l2, l3=l3)
    if setup.clean is None:
        return told
    loss = figure(true_loss(setup, tried.changes), 3)
    return passage(told, say("The true loss is {loss}.", loss=loss))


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
