"""Guess the pixels that a lossy compression left out."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor

from ..steps import Steps
from .decoder import Symbols, decoded
from .encoder import encode
from .phases import Compression, Phase, holes_of

Rows = list[list[int]]


@dataclass(slots=True)
class Lost:
    phase: Phase
    holes: set[int]  # of this phase alone


@dataclass(slots=True)
class Decoded:
    pass


@dataclass(slots=True)
class Restored:
    rows: Rows  # so far


Event = Lost | Decoded | Restored


def restore(run: Compression, width: int) -> Steps[Event, Rows]:
    """Our own take on the paper's remark about images.

    `run` has compressed the pixels, row after row, as a text.
    """
    rows: Rows = []
    #: For each motif that substitution took from the pixels:
    for phase in run.phases:
        #: the pixels under its gaps are lost
        holes = holes_of(phase, run.scheme)
        yield Lost(phase, holes)
    #: Write the stream and decode it, leaving holes
    pixels = decoded(encode(run), run.scheme)
    yield Decoded()
    #: For each row:
    for start in range(0, len(pixels), width):
        #: guess each hole from the known pixels beside it
        known = known_in(pixels[start : start + width])
        rows.append([guess(x, known) for x in range(width)])
        yield Restored(rows)
    #: Return the restored picture
    return rows


def known_in(row: Symbols) -> dict[int, int]:
    """The grey of each column that is no hole."""
    return {
        x: int(grey)
        for x, grey in enumerate(row)
        if grey is not None
    }


def guess(x: int, known: dict[int, int]) -> int:
    """Follow the straight line between two known pixels."""
    if x in known:
        return known[x]
    if not known:
        return 0
    left = max((at for at in known if at < x), default=None)
    right = min((at for at in known if at > x), default=None)
    if left is None:  # At an end, the line stays level.
        return known[min(known)]
    if right is None:
        return known[left]
    slope = Fraction(known[right] - known[left], right - left)
    grey = known[left] + slope * (x - left)
    return floor(grey + Fraction(1, 2))  # Halves round up.
