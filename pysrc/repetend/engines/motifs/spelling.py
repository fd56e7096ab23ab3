"""Patterns written out and put in order. Together they can be far longer than the text."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import getitem, itemgetter

from .runs import longest_run
from .strand import Packed, Strand

ZERO_AND_ONE = bytes.maketrans(b"01", b"\0\1")


class Speller:
    def __init__(
        self, strand: Strand, between: str, gap: str, written: Callable[[str], str]
    ) -> None:
        self.between = between
        letters = {symbol: (gap, written(symbol or "")) for symbol in strand.codes}
        self.choices = [letters[symbol] for symbol in strand.text]

    def whole(self, motif: Packed) -> str:
        return self._spelled(motif.start, motif.solid, len(motif))

    def part(self, motif: Packed, offsets: range) -> str:
        size = min(offsets.stop, len(motif)) - offsets.start
        solid = motif.solid >> offsets.start & (1 << size) - 1
        return self._spelled(motif.start + offsets.start, solid | 1 << size, size)

    def _spelled(self, start: int, solid: int, size: int) -> str:
        flags = bin(solid)[:1:-1].encode().translate(ZERO_AND_ONE)
        return self.between.join(map(getitem, self.choices[start : start + size], flags))


def by_pattern(motifs: Iterable[Packed], spell: Speller, most: int = 24) -> Iterator[Packed]:
    """In the order of their patterns, which are spelled only as far as it takes to tell."""
    starts = [(spell.part(motif, range(most + 1))[:most], motif) for motif in motifs]
    for start, group in groupby(sorted(starts, key=itemgetter(0)), itemgetter(0)):
        alike = [motif for _, motif in group]
        yield from by_pattern(alike, spell, 4 * most) if alike[1:] and len(start) == most else alike


def by_run(motifs: Iterable[Packed], spell: Speller) -> Iterator[Packed]:
    """The longest run first. A tie goes to the pattern that sorts first."""
    with_run: dict[int, list[Packed]] = {}
    for motif in motifs:
        with_run.setdefault(len(longest_run(motif.solid)), []).append(motif)
    for length in sorted(with_run, reverse=True):
        yield from by_pattern(with_run[length], spell)
