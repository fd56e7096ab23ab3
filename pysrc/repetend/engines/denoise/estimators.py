"""Three estimates of the denoiser's loss, from the noisy sequence alone, and the choice of k."""

import math
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from repetend.algorithms.denoise.estimators import Tried

from ..resumable import remembered
from ..work import Metered, Work, quietly
from . import tuned
from .channel import Channel, Counts
from .denoiser import Problem

ESTIMATORS = ("l1", "l2", "l3")

Tally = Iterable[tuple[Counts, int]]  # each different counts, and how many contexts have it


def own_risk(channel: Channel, tally: Tally, n: int) -> Work[Fraction]:
    """L̂₁: the risk that the denoiser itself expects. It is optimistic where counts are few."""
    total = 0
    for counts, contexts in tally:
        for z, alike in channel.alike(counts):
            total += contexts * alike * channel.risk(counts, z, channel.decide(counts, z))
        yield 0.0
    return Fraction(total, channel.risk_scale * n)


def channel_misfit(channel: Channel, tally: Tally, norm: str) -> Work[Fraction]:
    """L̂₂: how far the channel from the output to the noisy sequence is from the known one."""
    pairs: Counter[tuple[int, int]] = Counter()
    answers: Counter[int] = Counter()
    for counts, contexts in tally:
        for z, count in counts.items():
            answer = channel.decide(counts, z)
            pairs[answer, z] += contexts * count
            answers[answer] += contexts * count
        yield 0.0
    power = 2 if norm == "frobenius" else 1
    total = Fraction(0)
    for x, rows in channel.alike({}):  # Start as if no pair were seen.
        for z, columns in channel.alike({x: 1}):
            total += rows * columns * channel.exact_chance(x, z) ** power
    for (answer, z), count in pairs.items():
        chance = channel.exact_chance(answer, z)
        total += abs(chance - Fraction(count, answers[answer])) ** power - chance**power
    return Fraction(math.sqrt(total)) if power == 2 else total


def unbiased_loss(channel: Channel, tally: Tally, n: int) -> Work[Fraction]:
    """L̂₃: at each position, what the denoiser would have lost had another symbol arrived."""
    total, risk = 0, lru_cache(1 << 15)(lambda seen, z, y: channel.risk({seen: 1}, z, y))
    for counts, contexts in tally:
        for seen, count in counts.items():
            answers = channel.with_one_more({**counts, seen: count - 1})
            total += contexts * count * sum([alike * risk(seen, z, y) for z, alike, y in answers])
            yield 0.0
    return Fraction(total, channel.risk_scale * n)


def estimate(name: str, norm: str, channel: Channel, tally: Tally, n: int) -> Work[Fraction]:
    if name == "l2":
        return channel_misfit(channel, tally, norm)
    return (own_risk if name == "l1" else unbiased_loss)(channel, tally, n)


@remembered(128)
def trial(
    problem: Problem, k: int, names: tuple[str, ...], with_output: bool, norm: str = "l1"
) -> Work[Tried]:
    denoiser, windows = yield from tuned.count(problem, k)
    kinds = Counter(tuple(sorted(counts.items())) for counts in denoiser.counts.values())
    tally, estimates = [(dict(kind), contexts) for kind, contexts in kinds.items()], {}
    for name in names:
        estimates[name] = yield from estimate(name, norm, problem.channel, tally, len(windows))
    if with_output:
        yield from tuned.decide(denoiser, windows)
    return Tried(k, estimates, denoiser.changes)


def try_each(
    problem: Problem,
    most: int,
    names: tuple[str, ...],
    norm: str = "l1",
    *,
    with_output: bool = False,
) -> Metered[Tried, list[Tried]]:
    ks = [k for k in range(1, most + 1) if problem.positions(k)]
    trials: list[Tried] = []
    for k in ks:
        work = trial(problem, k, names, with_output, norm)
        trials.append((yield from quietly(work, lambda: len(trials) / len(ks))))
        yield trials[-1]
    return trials


def best_k(trials: Iterable[Tried], name: str) -> int:
    """Ties go to the smallest k."""
    return min(((tried.estimates[name], tried.k) for tried in trials), default=(0, 1))[1]


def automatic_k(problem: Problem, most: int, name: str, norm: str) -> Work[int]:
    return best_k((yield from quietly(try_each(problem, most, (name,), norm))), name)
