"""The denoiser from end to end, in each of its ways."""

from collections.abc import Sequence
from typing import NamedTuple

from repetend.algorithms.denoise import naming, passes
from repetend.algorithms.denoise.passes import Changed, Counted, Kept
from repetend.algorithms.denoise.ranges import Climbed, climb

from ..work import Metered
from . import tuned
from .denoiser import Denoiser, Problem
from .naming import LARGE_MODULUS, contexts_from, doubling, fingerprints, lookup
from .suffix_tree import cut_tree, prepared


class Named(NamedTuple):
    denoiser: Denoiser
    names: Sequence[int]


class Queried(NamedTuple):
    denoiser: Denoiser
    queries: int
    hops: int


def in_two_passes(problem: Problem, k: int) -> Metered[passes.Event, Denoiser]:
    """The plain code's events, read off the fastest way's result."""
    yield from map(Counted, problem.positions(k))
    denoiser = yield from tuned.denoised(problem, k)
    changes = denoiser.changes
    for position in problem.positions(k):
        yield Changed(position, changes[position]) if position in changes else Kept(position)
    return denoiser


def by_naming(
    problem: Problem, k: int, way: str, modulus: int = LARGE_MODULUS
) -> Metered[naming.Event, Named]:
    noisy = problem.noisy
    names: Sequence[int] = ()
    if k and problem.positions(k):
        if way == "fingerprint":
            names = yield from fingerprints(noisy, k, problem.channel.size, modulus)
        elif way == "doubling":
            names = yield from doubling(noisy, k)
        else:
            names = yield from cut_tree(noisy, k)
    denoiser = Denoiser(problem, k, contexts_from(lookup(names), k))
    return Named((yield from denoiser.denoise()), names)


def by_queries(problem: Problem, k: int) -> Metered[Climbed, Queried]:
    """Name only the contexts in the range. The tree is built once for a text."""
    tree, jump = yield from prepared(problem.noisy)
    places, hops = problem.positions(k) if k else (), 0
    names: dict[int, int] = {}
    for position in places:
        left, right = climb(tree, jump, position - k, k), climb(tree, jump, position + 1, k)
        names[position - k], names[position + 1] = left[-1], right[-1]
        hops += len(left) + len(right) - 2
        yield Climbed(tree, position, left, right)
    denoiser = Denoiser(problem, k, contexts_from(names.__getitem__, k))
    return Queried((yield from denoiser.denoise()), 2 * len(places), hops)
