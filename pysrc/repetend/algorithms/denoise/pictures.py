"""DUDE on a picture: 0 is white, 1 is black, row after row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..steps import Steps
from .rule import Counts, Model, answer

Shape = tuple[tuple[int, int], ...]  # steps down and across
Table = Mapping[int, Counts]  # for each context
Answers = dict[int, list[int]]  # to white, and to black

# From a number of neighbours to their squared distance.
REACH = {4: 1, 8: 2, 12: 4, 20: 5}


@dataclass(slots=True)
class Shaped:
    size: int


@dataclass(slots=True)
class Read:
    pass


@dataclass(slots=True)
class Tallied:
    ranked: Sequence[int]


@dataclass(slots=True)
class Decided:
    first: int
    batch: Answers


Event = Shaped | Read | Tallied | Decided


def dude_2d(
    noisy: bytes, width: int, size: int, model: Model
) -> Steps[Event, bytes]:
    """Our own: Section 2.2, with neighbours on all sides."""
    #: Choose which pixels count as neighbours
    shape = neighbourhood(size)
    yield Shaped(size)
    #: Read each pixel's neighbours: its context
    contexts = {
        i: context(noisy, width, i, shape)
        for i in inner(width, len(noisy) // width, shape)
    }
    yield Read()
    #: Count white and black under each context
    counts = count(noisy, contexts)
    ranked = commonest_first(counts)
    yield Tallied(ranked)
    #: Decide what each context does
    answers = yield from decide(ranked, counts, model)
    #: Return the answers; the border is copied
    return bytes(
        answers[contexts[i]][z] if i in contexts else z
        for i, z in enumerate(noisy)
    )


def decide(
    ranked: Sequence[int], counts: Table, model: Model
) -> Steps[Decided, Answers]:
    """The order changes nothing. It is there to be watched."""
    answers: Answers = {}
    #: Take the contexts in batches, commonest first:
    while (done := len(answers)) < len(ranked):
        batch = {}
        #: for each context in the batch,
        for key in ranked[done : max(1, 2 * done)]:
            #: change a colour that is mostly noise
            m = counts[key]
            batch[key] = [answer(model, m, z) for z in (0, 1)]
        #: use those answers all over the picture
        answers |= batch
        yield Decided(done, batch)
    return answers


def neighbourhood(size: int) -> Shape:
    """The steps from a pixel to its nearest others."""
    return tuple(
        (down, across)
        for down in range(-2, 3)
        for across in range(-2, 3)
        if 0 < down**2 + across**2 <= REACH[size]
    )


def margins(shape: Shape) -> tuple[int, int]:
    """How far a shape reaches down, and how far across."""
    downs, acrosses = zip(*shape, strict=True)
    return max(downs), max(acrosses)


def inner(width: int, height: int, shape: Shape) -> list[int]:
    """The pixels that have all their neighbours."""
    top, left = margins(shape)
    return [
        row * width + column
        for row in range(top, height - top)
        for column in range(left, width - left)
    ]


def context(
    noisy: bytes, width: int, i: int, shape: Shape
) -> int:
    """The neighbours of pixel i, read as a binary number."""
    key = 0
    for down, across in shape:
        key = 2 * key + noisy[i + down * width + across]
    return key


def count(noisy: bytes, contexts: Mapping[int, int]) -> Table:
    """How many white and black pixels each context has."""
    counts = {key: [0, 0] for key in contexts.values()}
    for i, key in contexts.items():
        counts[key][noisy[i]] += 1
    return {key: tuple(m) for key, m in counts.items()}


def commonest_first(counts: Table) -> list[int]:
    """The contexts. Of two that tie, the smaller is first."""
    keys = sorted(counts)
    return sorted(keys, key=lambda key: -sum(counts[key]))
