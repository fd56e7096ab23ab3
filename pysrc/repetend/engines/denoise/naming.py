"""Fingerprints and doubling on a coded text, and contexts from the names that they give."""

from collections.abc import Callable, Hashable, Sequence

from repetend.algorithms.denoise import naming
from repetend.algorithms.denoise.naming import Names, Paired, Pairs, Read, Renamed, Rolled, Sorted
from repetend.algorithms.steps import Steps

from ..work import Metered, Work

# Half of one less than this prime is prime too, so the powers of no base repeat soon.
LARGE_MODULUS = 1_234_567_890_123_458_399
CHUNK = 20_000


def base_for(size: int) -> int:
    return max(2, size)


def fingerprints(
    text: str, k: int, size: int, modulus: int = LARGE_MODULUS
) -> Steps[Read | Rolled, Names]:
    """The plain code is fast enough."""
    return naming.fingerprints(list(map(ord, text)), k, base_for(size), modulus)


def doubling(text: str, k: int) -> Metered[Paired | Sorted | Renamed, Names]:
    names, length = list(map(ord, text)), 1
    while length < k:
        step = min(length, k - length)
        pairs = list(zip(names, names[step:], strict=False))
        order = list(range(len(pairs)))
        yield Paired(length, length + step, pairs)
        for by in (1, 0):
            order = yield from _bucket_sort(order, pairs, by, max(names))
            yield Sorted(by, order)
        names, length = _numbered(pairs, order), length + step
        yield Renamed(names)
    return names


def _bucket_sort(order: list[int], pairs: Pairs, by: int, highest: int) -> Work[list[int]]:
    buckets: list[list[int]] = [[] for _ in range(highest + 1)]
    for first in range(0, len(order), CHUNK):
        for start in order[first : first + CHUNK]:
            buckets[pairs[start][by]].append(start)
        yield first / len(order)
    return [start for bucket in buckets for start in bucket]


def _numbered(pairs: Pairs, order: list[int]) -> Names:
    names, name, previous = [0] * len(pairs), -1, None
    for start in order:
        name += pairs[start] != previous
        names[start], previous = name, pairs[start]
    return names


def collide(text: str, names: Sequence[int], k: int) -> Work[bool]:
    """Whether two different pieces share a name."""
    latest: dict[int, int] = {}
    distance = 0  # from the last piece back to an equal one
    for start, name in enumerate(names):
        other = latest.get(name, start)
        # At the same distance again, all but the last symbols are known to be equal.
        known = k - 1 if start - other == distance else 0
        if other != start and text[other + known : other + k] != text[start + known : start + k]:
            return True
        latest[name], distance = start, start - other
        if start % CHUNK == 0:
            yield start / len(names)
    return False


def contexts_from(name_at: Callable[[int], Hashable], k: int) -> Callable[[int], Hashable]:
    """A context is the piece that ends before a position and the piece that starts after it."""
    return (lambda position: (name_at(position - k), name_at(position + 1))) if k else lambda _: ()


def lookup(names: Sequence[int], offset: int = 0) -> Callable[[int], int]:
    return lambda start: names[start - offset]
