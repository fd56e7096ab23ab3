"""What results that are plain stretches of the text have in common."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import overload

from repetend.engines.suffixes import as_string
from repetend.inputs import Text
from repetend.kit.symbols import Look

from .findings import Place

LONGEST_NAME = 400  # in symbols. Find looks no further into a result.


class Reader:
    """Writes any stretch of a text as it is shown."""

    def __init__(self, symbols: Sequence[str], look: Look) -> None:
        self.symbols, self.look = symbols, look
        self.glyphs = {symbol: look.glyph(symbol) for symbol in set(symbols)} | {" ": " "}
        self.table = {
            ord(symbol): glyph for symbol, glyph in self.glyphs.items() if len(symbol) == 1
        }

    def written(self, first: int, stop: int) -> str:
        stretch = self.symbols[max(0, first) : stop]
        if isinstance(stretch, str):
            return stretch.translate(self.table)
        return self.look.join(map(self.glyphs.__getitem__, stretch))

    def name(self, first: int, length: int) -> str:
        return self.written(first, first + min(length, LONGEST_NAME))


class Cut:
    """A text that a method has cut into pieces, each a symbol or one of its results."""

    def __init__(self, text: Text, starts: Sequence[int], results: Sequence[int | None]) -> None:
        self.coded = as_string(text.symbols)
        self.starts, self.results = starts, results

    def repeated(self, first: int, stop: int) -> float:
        """The share of the symbols that need no piece of their own."""
        return max(0, round(1 - (self._pieces(stop) - self._pieces(first)) / (stop - first), 6))

    def _pieces(self, position: int) -> float:
        """How many lie before a position, counting a part of the one that holds it."""
        at = bisect_right(self.starts, position) - 1
        return at + (position - self.starts[at]) / (self._end(at) - self.starts[at])

    def _end(self, piece: int) -> int:
        return self.starts[piece + 1] if piece + 1 < len(self.starts) else len(self.coded)

    def stretches(self, first: int, stop: int) -> Iterator[tuple[Place, int]]:
        starts = self.starts
        for at in range(max(0, bisect_right(starts, first) - 1), bisect_left(starts, stop)):
            if (result := self.results[at]) is not None:
                yield (starts[at], self._end(at)), result

    def occurrences(self, first: int, stop: int) -> int:
        """How often a stretch occurs, with no two overlapping."""
        return self.coded.count(self.coded[first:stop])


class SameLength(Sequence[Place]):
    """Places, made only as they are read: a rule in a book can have tens of thousands."""

    def __init__(self, starts: Sequence[int], length: int) -> None:
        self.starts, self.length = starts, length

    def __len__(self) -> int:
        return len(self.starts)

    @overload
    def __getitem__(self, at: int) -> Place: ...
    @overload
    def __getitem__(self, at: slice) -> list[Place]: ...
    def __getitem__(self, at: int | slice) -> Place | list[Place]:
        if isinstance(at, slice):
            return [(start, start + self.length) for start in self.starts[at]]
        return self.starts[at], self.starts[at] + self.length
