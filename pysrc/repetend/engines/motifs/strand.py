"""A text as big ints, one bit for each position, so that all columns are compared at once."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from repetend.algorithms.motifs.patterns import Columns, MotifLike, Pattern

from ..budget import Budget

GLANCE = 60  # columns; a look at so few costs the same however long the text is
FIRST_COLUMNS = (1 << GLANCE) - 1
MOST_KEPT_LETTERS = 256


def bits(mask: int) -> Iterator[int]:
    digits = bin(mask)[:1:-1]
    position = digits.find("1")
    while position >= 0:
        yield position
        position = digits.find("1", position + 1)


def lowest(mask: int) -> int:
    mask = mask & FIRST_COLUMNS or mask
    return (mask ^ mask - 1).bit_length() - 1 if mask else -1


def shifted(mask: int, by: int) -> int:
    return mask << by if by >= 0 else mask >> -by


@dataclass(slots=True, eq=False)
class Packed:
    """A motif, kept as a place in the text and the letters to take from there."""

    text: Columns
    start: int
    solid: int  # bit i: the pattern has the text's letter at start + i
    at: int  # bit p: it occurs at p; these are all its occurrences once it is located

    def __len__(self) -> int:
        return self.solid.bit_length()

    @property
    def positions(self) -> list[int]:
        return list(bits(self.at))

    @property
    def pattern(self) -> Pattern:
        return self.first(len(self))

    def first(self, most: int) -> Pattern:
        """The start of the pattern. All of it may be as long as the text."""
        size = min(len(self), most)
        flags = format(self.solid & (1 << size) - 1, f"0{size}b")[::-1]
        letters = self.text[self.start : self.start + size]
        return tuple(x if flag == "1" else None for x, flag in zip(letters, flags, strict=False))


class Strand:
    def __init__(self, text: Columns, budget: Budget | None = None) -> None:
        """None in the text is a hole, which agrees with nothing."""
        self.text = text
        self.budget = budget or Budget()
        self.codes = {letter: code for code, letter in enumerate(dict.fromkeys(text))}
        self.filled = _mask([letter is not None for letter in text])
        # Plane b holds bit b of each letter's code, which keeps large alphabets cheap.
        self.planes = [
            _mask([self.codes[letter] >> plane & 1 for letter in text])
            for plane in range((len(self.codes) - 1).bit_length())
        ]
        self._places: dict[str | None, int] = {}

    def within(self, budget: Budget) -> Strand:
        """The same text, for work that is charged elsewhere."""
        twin = copy.copy(self)
        twin.budget = budget
        return twin

    def packed(self, motif: MotifLike) -> Packed:
        """A copy, which a search that goes on cannot change."""
        if isinstance(motif, Packed):
            return Packed(self.text, motif.start, motif.solid, motif.at)
        solid = _mask([item is not None for item in motif.pattern])
        at = sum(1 << position for position in motif.positions)
        return Packed(self.text, min(motif.positions, default=0), solid, at)

    def where(self, letter: str | None) -> int:
        self.budget.spend()
        if letter in self._places:
            return self._places[letter]
        found, code = self.filled, self.codes[letter]
        for number, plane in enumerate(self.planes):
            found &= plane if code >> number & 1 else ~plane
        if len(self._places) < MOST_KEPT_LETTERS:
            self._places[letter] = found
        return found

    def agreement(self, shift: int) -> int:
        """The positions i whose letter is also at i + shift."""
        self.budget.spend()
        differ = 0
        for plane in self.planes:
            differ |= plane ^ shifted(plane, -shift)
        both = self.filled & shifted(self.filled, -shift)
        return both ^ both & differ  # A negative number, such as ~differ, is slow to work with.

    def merge(self, at: int) -> Packed | None:
        """All that the text has in common round some positions, trimmed of outer don't cares."""
        first, *others = bits(at)
        columns = self.filled
        for other in others:
            columns &= self.agreement(other - first)
        if not columns:
            return None
        start = lowest(columns)
        return Packed(self.text, start, columns >> start, shifted(at, start - first))

    def mismatches(self, motif: Packed, position: int) -> int:
        return motif.solid & ~(self.agreement(position - motif.start) >> motif.start)

    def occurrences(self, motif: Packed, among: int = -1) -> Iterator[int]:
        """Try each place in turn. A letter that fails at one place rules out others too."""
        among &= self.filled & self.filled >> len(motif) - 1
        text, start, early = self.text, motif.start, list(bits(motif.solid & FIRST_COLUMNS))
        while among:
            position = lowest(among)
            for offset in early:  # Most places fail within a few letters.
                if text[position + offset] != text[start + offset]:
                    self.budget.spend()
                    break
            else:
                offset = lowest(self.mismatches(motif, position))
            if offset >= 0:
                among &= self.where(text[start + offset]) >> offset
            else:
                yield position
                among &= among - 1

    def located(self, motif: Packed) -> Packed:
        found = sum(1 << position for position in self.occurrences(motif, ~motif.at))
        return Packed(self.text, motif.start, motif.solid, motif.at | found)


class MotifSet:
    """Motifs with different patterns, in the order of their arrival."""

    def __init__(self, strand: Strand) -> None:
        self.strand = strand
        self.motifs: list[Packed] = []
        self._alike: dict[tuple[int, str | None], list[Packed]] = {}

    def add(self, motif: Packed) -> Packed:
        """Return the member that has this pattern, which is `motif` itself if it is new."""
        alike = self._alike.setdefault((motif.solid, self.strand.text[motif.start]), [])
        for member in alike:
            if not self.strand.mismatches(member, motif.start):
                return member
        alike.append(motif)
        self.motifs.append(motif)
        return motif


def _mask(flags: Sequence[int]) -> int:
    return int("0" + "".join(["01"[flag] for flag in reversed(flags)]), 2)
