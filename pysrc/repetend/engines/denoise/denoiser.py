"""Two passes: count what each context holds, and then decide each position."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial

from ..work import Metered
from .channel import Channel


@dataclass(frozen=True)
class Problem:
    noisy: str  # the character with number z for the symbol z
    channel: Channel
    span: range  # the positions that may be counted and changed

    def context(self, k: int, position: int) -> str:
        return self.noisy[position - k : position] + self.noisy[position + 1 : position + k + 1]

    def positions(self, k: int) -> range:
        """Those that have a whole context."""
        return range(max(k, self.span.start), min(len(self.noisy) - k, self.span.stop))


@dataclass(slots=True)
class Counted:
    position: int


@dataclass(slots=True)
class Kept:
    position: int


@dataclass(slots=True)
class Changed:
    position: int


Event = Counted | Kept | Changed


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

    def denoise(self) -> Metered[Event, "Denoiser"]:
        noisy, channel = self.problem.noisy, self.problem.channel
        for position in self.problem.positions(self.k):
            counts, z = self.counts.setdefault(self.context_at(position), {}), ord(noisy[position])
            counts[z] = counts.get(z, 0) + 1
            yield Counted(position)
        for position in self.problem.positions(self.k):
            counts, z = self.counts[self.context_at(position)], ord(noisy[position])
            answer = channel.decide(counts, z)
            if answer == z:
                yield Kept(position)
            else:
                self.changes[position] = answer
                yield Changed(position)
        return self

    def output(self) -> list[int]:
        symbols = list(map(ord, self.problem.noisy))
        for position, answer in self.changes.items():
            symbols[position] = answer
        return symbols
