"""Where a pattern occurs, and what some strings share."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

GAP = None  # a don't care, which is drawn as ∘

Text = Sequence[str]
Columns = Sequence[str | None]
Pattern = tuple[str | None, ...]


class Motif(NamedTuple):
    pattern: Pattern
    positions: list[int]


NOTHING = Motif((), [])


class Spelled(Protocol):
    """In an event, a twin may spell a motif only on demand."""

    @property
    def pattern(self) -> Pattern: ...


class MotifLike(Spelled, Protocol):
    @property
    def positions(self) -> list[int]: ...


def occurrences(pattern: Pattern, text: Text) -> list[int]:
    """Every position at which the pattern matches the text."""
    return [
        start
        for start in range(len(text))
        if matches(pattern, text[start : start + len(pattern)])
    ]


def matches(pattern: Pattern, piece: Text) -> bool:
    """A letter matches itself, and a ∘ matches any letter."""
    return len(pattern) == len(piece) and all(
        wanted in (GAP, letter)
        for wanted, letter in zip(pattern, piece)
    )


def shared_letters(copies: Sequence[Columns]) -> Columns:
    """The paper's ⊕: a letter where all agree, or else a ∘."""
    return [
        column[0] if len(set(column)) == 1 else GAP
        for column in zip(*copies)
    ]


def trimmed(shared: Columns, starts: Sequence[int]) -> Motif:
    """Cut off the outer ∘, and move each start to match."""
    solid = [i for i, x in enumerate(shared) if x is not GAP]
    if not solid:
        return NOTHING
    first, last = solid[0], solid[-1]
    pattern = tuple(shared[first : last + 1])
    return Motif(pattern, [start + first for start in starts])


def merge_at(text: Text, positions: Sequence[int]) -> Motif:
    """All that the text has in common round some positions."""
    starts = [position - positions[0] for position in positions]
    copies = [text[start:] for start in starts]
    return trimmed(shared_letters(copies), starts)
