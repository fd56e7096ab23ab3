"""The denoiser from end to end: choose k, name the contexts, count and decide."""

from dataclasses import dataclass

from ..work import Metered, Work, quietly
from . import denoiser, tuned
from .denoiser import Denoiser, Problem
from .estimators import Search
from .naming import (
    LARGE_MODULUS,
    Doubling,
    Fingerprints,
    Paired,
    Renamed,
    Rolled,
    Sorted,
    contexts_from,
    lookup,
)
from .suffix_tree import Cut, Hung, SuffixTree, tree_for_queries


@dataclass(slots=True)
class Climbed:
    position: int
    hops: tuple[list[int], list[int]]  # for the left piece and the right


Event = denoiser.Event | Rolled | Paired | Sorted | Renamed | Hung | Cut | Climbed


class Run:
    def __init__(
        self, problem: Problem, k: int | None, estimator: str = "l3", most: int = 12
    ) -> None:
        self.problem = problem
        self.asked_k = k
        self.estimator, self.most = estimator, most
        self.denoiser = Denoiser(problem, k or 0)
        self.namer: Fingerprints | Doubling | SuffixTree | None = None
        self.hops = 0

    def choose_k(self) -> Work[int]:
        k = self.asked_k
        if k is None:
            search = yield from quietly(Search(self.problem, self.most).try_each((self.estimator,)))
            k = search.best(self.estimator)
        self.denoiser = Denoiser(self.problem, k)
        return k

    def fastest(self) -> Work["Run"]:
        self.denoiser = yield from tuned.denoised(self.problem, (yield from self.choose_k()))
        return self

    def in_two_passes(self) -> Metered[Event, "Run"]:
        self.denoiser = yield from tuned.blank_denoiser(self.problem, (yield from self.choose_k()))
        yield from self.denoiser.denoise()
        return self

    def by_naming(self, method: str, modulus: int = LARGE_MODULUS) -> Metered[Event, "Run"]:
        k, noisy = (yield from self.choose_k()), self.problem.noisy
        names: list[int] = []
        if k and self.problem.positions(k):
            if method == "fingerprint":
                self.namer = Fingerprints(noisy, self.problem.channel.size, modulus)
            else:
                self.namer = Doubling(noisy) if method == "doubling" else SuffixTree(noisy)
            names = yield from self.namer.name(k)
        self.denoiser = Denoiser(self.problem, k, contexts_from(lookup(names), k))
        yield from quietly(self.denoiser.denoise())
        return self

    def by_queries(self) -> Metered[Event, "Run"]:
        """Name only the contexts in the range. The tree is built once for a text."""
        k = yield from self.choose_k()
        tree = self.namer = yield from tree_for_queries(self.problem.noisy)
        names: dict[int, int] = {}
        for position in self.problem.positions(k) if k else ():
            left, right = tree.climb(position - k, k), tree.climb(position + 1, k)
            names[position - k], names[position + 1] = left[-1], right[-1]
            self.hops += len(left) + len(right) - 2
            yield Climbed(position, (left, right))
        self.denoiser = Denoiser(self.problem, k, contexts_from(names.__getitem__, k))
        yield from quietly(self.denoiser.denoise())
        return self
