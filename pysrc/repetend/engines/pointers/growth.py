"""The experiments on growth, with the fast search in place of the plain one."""

from collections.abc import Sequence
from statistics import fmean

from repetend.algorithms.pointers.families import Family
from repetend.algorithms.pointers.growth import Measured, pointed_at, random_texts, share_in_repeats

from ..resumable import remembered
from ..work import Metered, Work
from .search import tokens_of, written


def measure_lengths(
    family: Family, sizes: Sequence[int], b: int, seed: int
) -> Metered[Measured, None]:
    for n in sizes:
        yield Measured(n, (yield from _bits(family, n, b, seed)))


def measure_repeats(sizes: Sequence[int], b: int, seed: int) -> Metered[Measured, None]:
    for n in sizes:
        yield (yield from _simulate(n, b, seed))


@remembered(64)
def _bits(family: Family, n: int, b: int, seed: int) -> Work[int]:
    _, stream = yield from written(family(n, seed), b)
    return stream.size


@remembered(16)
def _simulate(n: int, b: int, seed: int) -> Work[Measured]:
    repeated, pointed = [], []
    for text in random_texts(n, seed):
        repeated.append(share_in_repeats(text, b))
        pointed.append(pointed_at((yield from tokens_of(text, b))) / n)
    return Measured(n, fmean(repeated), fmean(pointed))
