"""A text as big ints, one bit for each position, so that all columns are compared at once."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..budget import Budget

Pattern = Sequence[str | None]


def bits(mask: int) -> Iterator[int]:
    digits = bin(mask)[:1:-1]
    position = digits.find("1")
    while position >= 0:
        yield position
        position = digits.find("1", position + 1)


def lowest(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def shifted(mask: int, by: int) -> int:
    return mask << by if by >= 0 else mask >> -by


@dataclass(slots=True, eq=False)
class Motif:
    """A pattern, kept as a place in the text and the letters to take from there."""

    start: int
    solid: int  # bit i: the pattern has the text's letter at start + i
    at: int  # bit p: it occurs at p; these are all its occurrences once it is located

    def __len__(self) -> int:
        return self.solid.bit_length()

    @property
    def positions(self) -> list[int]:
        return list(bits(self.at))


class Strand:
    def __init__(self, text: Pattern, budget: Budget | None = None) -> None:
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

    def unmetered(self) -> Strand:
        """The same text, for a look that must not use up the search's budget."""
        twin = copy.copy(self)
        twin.budget = Budget()
        return twin

    def where(self, letter: str | None) -> int:
        self.budget.spend()
        found, code = self.filled, self.codes[letter]
        for number, plane in enumerate(self.planes):
            found &= plane if code >> number & 1 else ~plane
        return found

    def agreement(self, shift: int) -> int:
        """The positions i whose letter is also at i + shift."""
        self.budget.spend()
        differ = 0
        for plane in self.planes:
            differ |= plane ^ shifted(plane, -shift)
        return self.filled & shifted(self.filled, -shift) & ~differ

    def merge(self, at: int) -> Motif | None:
        """All that the text has in common round some positions, trimmed of outer don't cares."""
        first, *others = bits(at)
        columns = self.filled
        for other in others:
            columns &= self.agreement(other - first)
        if not columns:
            return None
        start = lowest(columns)
        return Motif(start, columns >> start, shifted(at, start - first))

    def mismatches(self, motif: Motif, position: int) -> int:
        return motif.solid & ~(self.agreement(position - motif.start) >> motif.start)

    def occurrences(self, motif: Motif, among: int = -1) -> Iterator[int]:
        """Try each place in turn. A letter that fails at one place rules out others too."""
        among &= self.filled & self.filled >> len(motif) - 1
        while among:
            position = lowest(among)
            if wrong := self.mismatches(motif, position):
                offset = lowest(wrong)
                among &= self.where(self.text[motif.start + offset]) >> offset
            else:
                yield position
                among &= among - 1

    def located(self, motif: Motif) -> Motif:
        found = sum(1 << position for position in self.occurrences(motif, ~motif.at))
        return Motif(motif.start, motif.solid, motif.at | found)

    def pattern(self, motif: Motif, most: int | None = None) -> Pattern:
        size = min(len(motif), most or len(motif))
        flags = format(motif.solid & (1 << size) - 1, f"0{size}b")[::-1]
        return [self.text[motif.start + i] if flag == "1" else None for i, flag in enumerate(flags)]


class MotifSet:
    """Motifs with different patterns, in the order of their arrival."""

    def __init__(self, strand: Strand) -> None:
        self.strand = strand
        self.motifs: list[Motif] = []
        self._alike: dict[tuple[int, str | None], list[Motif]] = {}

    def add(self, motif: Motif) -> Motif:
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
