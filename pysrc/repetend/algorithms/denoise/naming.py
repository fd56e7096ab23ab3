"""Equal pieces get equal names, so no pieces are compared."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..steps import Steps
from .passes import Text, count, decide, positions
from .rule import Model
from .suffix_tree import Cut, Hung

Names = list[int]  # for each start of a piece
Pairs = list[tuple[int, int]]


@dataclass(slots=True)
class Read:
    names: Names


@dataclass(slots=True)
class Rolled:
    start: int
    names: Names


@dataclass(slots=True)
class Paired:
    part: int  # the length of the two parts
    length: int
    pairs: Pairs


@dataclass(slots=True)
class Sorted:
    by: int  # which name of the pairs
    order: list[int]


@dataclass(slots=True)
class Renamed:
    names: Names


Event = Read | Rolled | Paired | Sorted | Renamed | Hung | Cut
Way = Callable[[Text, int], Steps[Event, Names]]


def dude_by_names(
    noisy: Text, k: int, model: Model, span: range, naming: Way
) -> Steps[Event, list[int]]:
    """Chen and others, Section 3: DUDE on names, for k > 0."""
    #: Give each piece of length k a name
    names = yield from naming(noisy, k)
    #: A context is the two names beside a position
    contexts = {
        i: (names[i - k], names[i + 1])
        for i in positions(noisy, k, span)
    }
    #: Count each symbol under its context
    counts = count(noisy, contexts, model)
    #: Return what DUDE's rule makes of each symbol
    return decide(noisy, contexts, counts, model)


def fingerprints(
    text: Sequence[int], k: int, base: int, modulus: int
) -> Steps[Read | Rolled, Names]:
    """Solution A: the fingerprints of Karp and Rabin."""
    #: Read the first piece as a number; keep the remainder
    name = 0
    for digit in text[:k]:
        name = (name * base + digit) % modulus
    names = [name]
    yield Read(names)
    #: For each later piece:
    weight = pow(base, k, modulus)
    for start in range(1, len(text) - k + 1):
        #: shift one symbol in, and take one out
        new, old = text[start + k - 1], text[start - 1]
        name = (name * base + new - old * weight) % modulus
        names.append(name)
        yield Rolled(start, names)
    #: Return the remainders as names
    return names


def doubling(
    text: Text, k: int
) -> Steps[Paired | Sorted | Renamed, Names]:
    """Solution B: the naming of Karp, Miller and Rosenberg."""
    #: A piece of length 1 is named by its symbol
    names, length = list(text), 1
    #: Until the pieces have length k:
    while length < k:
        #: pair the names of two parts, which may overlap
        step = min(length, k - length)
        pairs = list(zip(names, names[step:]))
        yield Paired(length, length + step, pairs)
        #: sort the pairs by second name, then by first
        order = list(range(len(pairs)))
        for by in (1, 0):
            keys = [pair[by] for pair in pairs]
            order = bucket_sort(order, keys)
            yield Sorted(by, order)
        #: number the different pairs, to get new names
        names, length = numbered(pairs, order), length + step
        yield Renamed(names)
    #: Return the names of the last round
    return names


def bucket_sort(order: list[int], keys: Names) -> list[int]:
    """Deal the starts out by key. Ties keep their order."""
    buckets: list[list[int]] = [
        [] for _ in range(max(keys) + 1)
    ]
    for start in order:
        buckets[keys[start]].append(start)
    return [start for bucket in buckets for start in bucket]


def numbered(pairs: Pairs, order: list[int]) -> Names:
    """Each run of equal pairs gets the next number."""
    names = [0] * len(pairs)
    runs = groupby(order, key=lambda start: pairs[start])
    for name, (_, starts) in enumerate(runs):
        for start in starts:
            names[start] = name
    return names
