"""Patterns with gaps that stretch."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..patterns import escaped

DOT = 1
DASH = 99  # more than any number of dots, to sort last

Text = Sequence[str | None]  # No occurrence may span a None.
Span = tuple[int, int]
Spans = list[Span]
Item = str | int  # a letter, DOT or DASH


class Pattern(NamedTuple):
    letters: tuple[str, ...]
    gaps: tuple[int, ...]  # one between each two letters

    def items(self) -> Iterator[Item]:
        """Its letters, dots and dashes, in order."""
        for letter, gap in zip(self.letters, (*self.gaps, 0)):
            yield letter
            yield from [DASH] if gap == DASH else [DOT] * gap

    def size(self) -> int:
        """|m|: each letter, dot and dash counts as one."""
        dashes = self.gaps.count(DASH)
        dots = sum(self.gaps) - DASH * dashes
        return len(self.letters) + dots + dashes

    def written(self, separator: str = "") -> str:
        """As text, with . for a dot and - for a dash."""
        marks: dict[Item, str] = {DOT: ".", DASH: "-"}
        return separator.join(
            marks.get(item) or escaped(str(item))
            for item in self.items()
        )

    def last_cell(self) -> "Pattern":
        """Its last two letters, and the gap between them."""
        return Pattern(self.letters[-2:], self.gaps[-1:])


Motif = tuple[Pattern, Spans]


@dataclass(frozen=True)
class Rules:
    quorum: int = 2  # K
    max_gap: int = 2  # D
    rigid: bool = False
    apart: bool = False
    borders: frozenset[int] = frozenset()  # where records begin

    def support(self, spans: Spans) -> int:
        """What must reach the quorum."""
        if self.apart:
            return len(lying_apart(spans))
        return starts(spans)

    @property
    def has_dashes(self) -> bool:
        """A dash needs two widths to choose from."""
        return self.max_gap >= 2 and not self.rigid

    @cached_property
    def gaps_of_width(self) -> list[tuple[int, ...]]:
        """For each width up to D, the gaps that can have it."""
        return [
            (dots, DASH)
            if dots and self.has_dashes
            else (dots,)
            for dots in range(self.max_gap + 1)
        ]

    def widths(self, gap: int) -> Sequence[int]:
        """How many symbols a gap can hide."""
        if gap == DASH:
            return range(1, self.max_gap + 1)
        return (gap,)


def starts(spans: Iterable[Span]) -> int:
    """The number of places where an occurrence starts."""
    return len({first for first, _ in spans})


def lying_apart(spans: Iterable[Span]) -> Spans:
    """The most that do not overlap: take what ends first."""
    kept: Spans = []
    for first, last in sorted(spans, key=lambda span: span[1]):
        if not kept or first > kept[-1][1]:
            kept.append((first, last))
    return kept
