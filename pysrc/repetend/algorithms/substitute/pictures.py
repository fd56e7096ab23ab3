"""Guess the pixels that a lossy compression left out."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import floor

from ..picture import WHITE, Picture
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


def interpolated(pixels: Symbols, width: int) -> list[int]:
    """Every hole is guessed from its own row."""
    greys: list[int] = []
    while row := pixels[len(greys) : len(greys) + width]:
        known = known_in(row)
        greys += [guess(x, known) for x in range(width)]
    return greys


def known_in(row: Symbols) -> dict[int, int]:
    """The grey of each column that is no hole."""
    return {
        x: int(grey, 16)
        for x, grey in enumerate(row)
        if grey is not None
    }


def guess(x: int, known: dict[int, int]) -> int:
    """Follow the straight line between two known pixels."""
    if x in known:
        return known[x]
    if not known:
        return 0
    left, right = beside(x, known)
    if left == right:  # At an end, the line stays level.
        return known[left]
    slope = Fraction(known[right] - known[left], right - left)
    grey = known[left] + slope * (x - left)
    return floor(grey + Fraction(1, 2))  # Halves round up.


def beside(x: int, known: dict[int, int]) -> tuple[int, int]:
    """The nearest known column on each side of a hole.

    At an end of the row, the nearest one stands for both.
    """
    first, last = next(iter(known)), next(reversed(known))
    left = right = min(max(x, first), last)
    while left not in known:
        left -= 1
    while right not in known:
        right += 1
    return left, right


def digits_of(picture: Picture, greys: int) -> str:
    """A hexadecimal digit for each pixel. 0 is black."""
    digits = [f"{v * greys // 256:x}" for v in range(256)]
    return "".join([digits[v] for v in picture.greys])


def picture_of(
    levels: Iterable[int], width: int, greys: int
) -> Picture:
    """The first level is black, and the last is white."""
    shades = [x * WHITE // (greys - 1) for x in range(greys)]
    pixels = bytes([shades[level] for level in levels])
    return Picture(width, len(pixels) // width, pixels)
