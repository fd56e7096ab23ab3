"""A pattern grows into its maximal extension."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count

from ..steps import Steps
from .patterns import GAP, Pattern, Text, occurrences

Letters = dict[int, str]  # by offset from the pattern's start


@dataclass(slots=True)
class Found:
    positions: list[int]


@dataclass(slots=True)
class Blocked:
    offset: int
    position: int  # the occurrence that has met an end


@dataclass(slots=True)
class Agreed:
    offset: int
    letter: str


@dataclass(slots=True)
class Differed:
    offset: int
    column: list[str]  # a letter for each occurrence


Event = Found | Blocked | Agreed | Differed
Extension = tuple[Letters, list[int]]


def maximal_extension(
    pattern: Pattern, text: Text, quorum: int
) -> Steps[Event, Extension]:
    """Pisanti and others, Definition 14: maximal extension."""
    letters = letters_of(pattern)
    #: Find the occurrences, and line them up
    positions = occurrences(pattern, text)
    yield Found(positions)
    #: If they are too few, it is no motif: stop
    if len(positions) < quorum:
        return letters, positions
    #: For each column inside, then right, then left:
    for side in open_columns(pattern):
        for offset in side:
            #: an occurrence meets an end: this side is done
            if lost := off_the_text(positions, offset, text):
                yield Blocked(offset, lost[0])
                break
            #: all letters equal: the pattern takes the letter
            column = [text[p + offset] for p in positions]
            if len(set(column)) == 1:
                letters[offset] = column[0]
                yield Agreed(offset, column[0])
            #: otherwise: the column stays a don't care
            else:
                yield Differed(offset, column)
    #: Return the letters of the maximal motif
    return letters, positions


def letters_of(pattern: Pattern) -> Letters:
    """Each letter, by its offset from the pattern's start."""
    return {i: x for i, x in enumerate(pattern) if x is not GAP}


def open_columns(pattern: Pattern) -> list[Iterable[int]]:
    """The offsets that have no letter yet, side by side."""
    inside = [i for i, x in enumerate(pattern) if x is GAP]
    right = count(len(pattern))
    left = count(-1, step=-1)
    return [inside, right, left]


def off_the_text(
    positions: list[int], offset: int, text: Text
) -> list[int]:
    """An outermost occurrence, if it has no letter here."""
    outermost = positions[0], positions[-1]
    return [
        position
        for position in outermost
        if not 0 <= position + offset < len(text)
    ]
