"""How far apart two texts are."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..steps import Steps
from .compressors import Compressor, Copy, Packed

COPIES_TOLD = 3


class Pair(NamedTuple):
    of_x: Packed
    of_y: Packed
    of_both: Packed


@dataclass(frozen=True)
class Compressed:
    packed: Packed


class CompressedX(Compressed):
    pass


class CompressedY(Compressed):
    pass


class CompressedBoth(Compressed):
    pass


class Saved(NamedTuple):
    saving: int


class Reached(NamedTuple):
    rank: int
    copy: Copy


class Added(NamedTuple):
    added: int


class Divided(NamedTuple):
    distance: float


Event = Compressed | Saved | Reached | Added | Divided


def measure(
    x: str, y: str, compress: Compressor
) -> Steps[Event, Pair]:
    """Our own steps to Cilibrasi and Vitányi's distance."""
    #: Compress x alone,
    of_x = compress(x)
    yield CompressedX(of_x)
    #: then y alone,
    of_y = compress(y)
    yield CompressedY(of_y)
    #: and then x followed by y
    of_both = compress(x + y)
    yield CompressedBoth(of_both)
    #: See how much is saved by taking them together
    saving = of_x.size + of_y.size - of_both.size
    yield Saved(saving)
    #: Look at the longest stretches that y takes from x
    taken = reaching_back(of_both.copies, len(x))
    for rank, copy in enumerate(taken[:COPIES_TOLD]):
        yield Reached(rank, copy)
    #: Take the smaller size from the size of both
    added = of_both.size - min(of_x.size, of_y.size)
    yield Added(added)
    #: Divide by the larger size: that is the distance
    distance = added / max(of_x.size, of_y.size)
    yield Divided(distance)
    #: Return the three sizes that it comes from
    return Pair(of_x, of_y, of_both)


def reaching_back(
    copies: Iterable[Copy], border: int
) -> list[Copy]:
    """Those that cross the border, the longest first."""
    crossing = [
        copy
        for copy in copies
        if copy.source < border <= copy.start
    ]
    return sorted(crossing, key=lambda copy: -copy.length)


def distance_from(of_x: int, of_y: int, of_both: int) -> float:
    """Near 0 for twins, and near 1 for strangers."""
    return (of_both - min(of_x, of_y)) / max(of_x, of_y)
