"""Three estimates of the denoiser's loss, from the noisy sequence alone, and the choice of k."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from ..resumable import remembered
from ..work import Metered, Work, quietly
from . import tuned
from .channel import Channel, Counts
from .denoiser import Problem

Profiles = Iterable[tuple[Counts, int]]  # each different counts, and how many contexts have it


def plug_in(channel: Channel, profiles: Profiles, n: int) -> Work[Fraction]:
    """L̂₁: the risk that the denoiser itself expects. It is optimistic where counts are few."""
    total = 0
    for counts, contexts in profiles:
        for z, alike in channel.alike(counts):
            total += contexts * alike * channel.risk(counts, z, channel.decide(counts, z))
        yield 0.0
    return Fraction(total, channel.risk_scale * n)


def channel_fit(channel: Channel, profiles: Profiles, _: int) -> Work[Fraction]:
    """L̂₂: how far the channel from the output to the noisy sequence is from the known one."""
    pairs: Counter[tuple[int, int]] = Counter()
    answers: Counter[int] = Counter()
    for counts, contexts in profiles:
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


def unbiased(channel: Channel, profiles: Profiles, n: int) -> Work[Fraction]:
    """L̂₃: at each position, what the denoiser would have lost had another symbol arrived."""
    total = 0
    for counts, contexts in profiles:
        for seen, count in counts.items():
            for z, alike in channel.alike(counts):
                moved = {**counts, seen: count - 1}
                moved[z] = moved.get(z, 0) + 1
                total += (
                    contexts * count * alike * channel.risk({seen: 1}, z, channel.decide(moved, z))
                )
            yield 0.0
    return Fraction(total, channel.risk_scale * n)


ESTIMATORS: dict[str, Callable[[Channel, Profiles, int], Work[Fraction]]] = {
    "l1": plug_in,
    "l2": channel_fit,
    "l3": unbiased,
}


@dataclass(frozen=True)
class Trial:
    k: int
    estimates: dict[str, Fraction]
    changes: dict[int, int]


@remembered(64)
def trial(problem: Problem, k: int, names: tuple[str, ...], with_output: bool) -> Work[Trial]:
    denoiser, windows = yield from tuned.count(problem, k)
    kinds = Counter(tuple(sorted(counts.items())) for counts in denoiser.counts.values())
    profiles, estimates = [(dict(kind), contexts) for kind, contexts in kinds.items()], {}
    for name in names:
        estimates[name] = yield from ESTIMATORS[name](problem.channel, profiles, len(windows))
    if with_output:
        yield from tuned.decide(denoiser, windows)
    return Trial(k, estimates, denoiser.changes)


class Search:
    def __init__(self, problem: Problem, most: int) -> None:
        self.problem = problem
        self.ks = [k for k in range(1, most + 1) if problem.positions(k)]
        self.trials: list[Trial] = []

    def try_each(
        self, names: tuple[str, ...], *, with_output: bool = False
    ) -> Metered[Trial, "Search"]:
        for k in self.ks:
            work = trial(self.problem, k, names, with_output)
            self.trials.append((yield from quietly(work, lambda: len(self.trials) / len(self.ks))))
            yield self.trials[-1]
        return self

    def best(self, name: str) -> int:
        """Ties go to the smallest k."""
        return min(self.trials, key=lambda tried: tried.estimates[name]).k if self.trials else 1
