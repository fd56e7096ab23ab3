"""Cells: the two-letter patterns from which all others are joined."""

from dataclasses import dataclass

from ..work import Metered
from .patterns import DASH, Matcher, Pattern, Span


@dataclass(slots=True)
class Scanned:
    cell: Pattern
    span: Span


@dataclass(slots=True)
class Combined:
    cell: Pattern


@dataclass(slots=True)
class Counted:
    pass


@dataclass(slots=True)
class Dropped:
    count: int


Event = Scanned | Combined | Counted | Dropped


def starts(spans: list[Span]) -> int:
    return len({first for first, _ in spans})


class Cells:
    def __init__(self, matcher: Matcher) -> None:
        self.matcher = matcher
        self.spans: dict[Pattern, list[Span]] = {}

    def collect(self) -> Metered[Event, "Cells"]:
        yield from self.scan()
        yield from self.combine()
        yield Counted()
        quorum, before = self.matcher.rules.quorum, len(self.spans)
        kept = [cell for cell, spans in self.spans.items() if starts(spans) >= quorum]
        self.spans = {cell: self.spans[cell] for cell in sorted(kept, key=lambda cell: cell.gaps)}
        yield Dropped(before - len(kept))
        return self

    def scan(self) -> Metered[Event, None]:
        text, most = self.matcher.text, self.matcher.rules.max_gap
        for first in range(len(text)):
            for last in range(first + 1, min(first + most + 2, self.matcher.wall[first])):
                cell = Pattern((text[first] or "", text[last] or ""), (last - first - 1,))
                self.spans.setdefault(cell, []).append((first, last))
                yield Scanned(cell, (first, last))

    def combine(self) -> Metered[Event, None]:
        dotted: dict[Pattern, list[Span]] = {}
        for rigid, spans in self.spans.items():
            if DASH in self.matcher.rules.gaps_of_width[rigid.gaps[0]]:
                dotted.setdefault(Pattern(rigid.letters, (DASH,)), []).extend(spans)
        for cell, spans in dotted.items():
            self.spans[cell] = sorted(spans)
            yield Combined(cell)
