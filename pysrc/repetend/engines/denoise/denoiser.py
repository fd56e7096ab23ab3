"""A problem, and the counts and changes that DUDE has made of it."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial

from repetend.algorithms.denoise.passes import positions

from ..work import Work
from .channel import Channel, Counts

CHUNK = 512


@dataclass(frozen=True)
class Problem:
    noisy: str
    channel: Channel
    span: range

    def context(self, k: int, position: int) -> str:
        return self.noisy[position - k : position] + self.noisy[position + 1 : position + k + 1]

    def positions(self, k: int) -> range:
        return positions(self.noisy, k, self.span)

    @property
    def is_part(self) -> bool:
        return len(self.span) < len(self.noisy)


class Denoiser:
    def __init__(
        self, problem: Problem, k: int, context_at: Callable[[int], Hashable] | None = None
    ) -> None:
        """`context_at` names a position's context. Without it, a context is its own name."""
        self.problem = problem
        self.k = k
        self.context_at = context_at or partial(problem.context, k)
        self.counts: dict[Hashable, dict[int, int]] = {}
        self.changes: dict[int, int] = {}

    def count(self, position: int) -> None:
        counts = self.counts.setdefault(self.context_at(position), {})
        z = ord(self.problem.noisy[position])
        counts[z] = counts.get(z, 0) + 1

    def counts_at(self, position: int) -> Counts:
        return self.counts[self.context_at(position)]

    def denoise(self) -> Work["Denoiser"]:
        noisy, channel = self.problem.noisy, self.problem.channel
        places = self.problem.positions(self.k)
        for first in range(0, len(places), CHUNK):
            for position in places[first : first + CHUNK]:
                self.count(position)
            yield 0.5 * first / len(places)
        for number, position in enumerate(places):
            counts, z = self.counts[self.context_at(position)], ord(noisy[position])
            if (answer := channel.decide(counts, z)) != z:
                self.changes[position] = answer
            if number % 64 == 0:  # A decision on a large matrix is slow.
                yield 0.5 + 0.5 * number / len(places)
        return self

    def output(self) -> list[int]:
        symbols = list(map(ord, self.problem.noisy))
        for position, answer in self.changes.items():
            symbols[position] = answer
        return symbols
