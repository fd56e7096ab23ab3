"""Three estimates of the denoiser's loss, from the noisy sequence alone, and the choice of k."""

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried

from ..resumable import remembered
from ..work import Metered, Work, quietly
from . import tuned
from .channel import Channel, Counts
from .denoiser import Problem

Tally = Iterable[tuple[Counts, int]]  # each different counts, and how many contexts have it


def own_risk(channel: Channel, tally: Tally, n: int) -> Work[Fraction]:
    """L̂₁: the risk that the denoiser itself expects. It is optimistic where counts are few."""
    total = 0
    for counts, contexts in tally:
        for z, alike in channel.alike(counts):
            total += contexts * alike * channel.risk(counts, z, channel.decide(counts, z))
        yield 0.0
    return Fraction(total, channel.risk_scale * n)


def channel_misfit(channel: Channel, tally: Tally, _: int) -> Work[Fraction]:
    """L̂₂: how far the channel from the output to the noisy sequence is from the known one."""
    pairs: Counter[tuple[int, int]] = Counter()
    answers: Counter[int] = Counter()
    for counts, contexts in tally:
        for z, count in counts.items():
            answer = channel.decide(counts, z)
            pairs[answer, z] += contexts * count
            answers[answer] += contexts * count
        yield 0.0
    distance = Fraction(channel.size)  # as it would be if no pair were seen
    for (answer, z), count in pairs.items():
        chance = Fraction(channel.chance(answer, z), channel.chance_scale)
        distance += abs(chance - Fraction(count, answers[answer])) - chance
    return distance


def unbiased_loss(channel: Channel, tally: Tally, n: int) -> Work[Fraction]:
    """L̂₃: at each position, what the denoiser would have lost had another symbol arrived."""
    total = 0
    for counts, contexts in tally:
        for seen, count in counts.items():
            for z, alike in channel.alike(counts):
                moved = {**counts, seen: count - 1}
                moved[z] = moved.get(z, 0) + 1
                total += (
                    contexts * count * alike * channel.risk({seen: 1}, z, channel.decide(moved, z))
                )
            yield 0.0
    return Fraction(total, channel.risk_scale * n)


ESTIMATORS: dict[str, Callable[[Channel, Tally, int], Work[Fraction]]] = {
    "l1": own_risk,
    "l2": channel_misfit,
    "l3": unbiased_loss,
}


@remembered(64)
def trial(problem: Problem, k: int, names: tuple[str, ...], with_output: bool) -> Work[Tried]:
    denoiser, windows = yield from tuned.count(problem, k)
    kinds = Counter(tuple(sorted(counts.items())) for counts in denoiser.counts.values())
    tally, estimates = [(dict(kind), contexts) for kind, contexts in kinds.items()], {}
    for name in names:
        estimates[name] = yield from ESTIMATORS[name](problem.channel, tally, len(windows))
    if with_output:
        yield from tuned.decide(denoiser, windows)
    return Tried(k, estimates, denoiser.changes)


def try_each(
    problem: Problem, most: int, names: tuple[str, ...], *, with_output: bool = False
) -> Metered[Tried, list[Tried]]:
    ks = [k for k in range(1, most + 1) if problem.positions(k)]
    trials: list[Tried] = []
    for k in ks:
        work = trial(problem, k, names, with_output)
        trials.append((yield from quietly(work, lambda: len(trials) / len(ks))))
        yield trials[-1]
    return trials


def best_k(trials: Iterable[Tried], name: str) -> int:
    """Ties go to the smallest k."""
    return min(((tried.estimates[name], tried.k) for tried in trials), default=(0, 1))[1]


def automatic_k(problem: Problem, most: int, name: str) -> Work[int]:
    return best_k((yield from quietly(try_each(problem, most, (name,)))), name)
