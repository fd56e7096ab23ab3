"""Where a pattern matches, at all positions at once."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property
from itertools import pairwise

from repetend.algorithms.extensible.patterns import DASH, Pattern, Rules, Span, Text

from ..motifs.strand import bits


class Matcher:
    def __init__(self, text: Text, rules: Rules) -> None:
        """No occurrence may span a wall: a None in the text, or the border of a record."""
        self.text = text
        self.rules = rules
        self.wall = [len(text)] * (len(text) + 1)  # the next one, from each position
        for position in reversed(range(len(text))):
            self.wall[position] = position if text[position] is None else self.wall[position + 1]
        for start, border in pairwise([0, *sorted(rules.borders)]):
            self.wall[start:border] = (min(wall, border) for wall in self.wall[start:border])

    @cached_property
    def where(self) -> dict[str | None, int]:
        found: dict[str | None, int] = defaultdict(int)
        for position, letter in enumerate(self.text):
            found[letter] |= 1 << position
        return found

    def spans(self, pattern: Pattern) -> list[Span]:
        """Match at all positions at once: each length of span has a bit set of first positions."""
        firsts_of = {0: self.where[pattern.letters[0]]}
        for gap, letter in zip(pattern.gaps, pattern.letters[1:], strict=True):
            longer: dict[int, int] = defaultdict(int)
            for length, firsts in firsts_of.items():
                for width in self.rules.widths(gap):
                    if kept := firsts & self.where[letter] >> length + width + 1:
                        longer[length + width + 1] |= kept
            firsts_of = longer
        found = (
            (first, first + size) for size, firsts in firsts_of.items() for first in bits(firsts)
        )
        return sorted(span for span in found if span[1] < self.wall[span[0]])

    def reach(self, pattern: Pattern, span: Span, direction: int) -> list[Collection[int]]:
        """Where each letter can stand, matching from one end of a span towards the other."""
        (first, last), text = span, self.text
        strides = [direction * (width + 1) for width in self.rules.widths(DASH)]
        latest: Collection[int] = (first if direction > 0 else last,)
        places = [latest]
        for gap, letter in zip(
            pattern.gaps[::direction], pattern.letters[::direction][1:], strict=True
        ):
            if gap != DASH and len(latest) == 1:
                # The pattern occurs here, so its only way on needs no test.
                (before,) = latest
                latest = (before + direction * (gap + 1),)
            else:
                latest = {
                    at
                    for stride in (strides if gap == DASH else [direction * (gap + 1)])
                    for before in latest
                    if first <= (at := before + stride) <= last and text[at] == letter
                }
            places.append(latest)
        return places[::direction]

    def alignment(self, pattern: Pattern, span: Span) -> list[int]:
        """The position of each letter, with dashes as short as possible, leftmost first."""
        places = [span[0]]
        for gap, possible in zip(pattern.gaps, self.reach(pattern, span, -1)[1:], strict=True):
            options = (places[-1] + width + 1 for width in self.rules.widths(gap))
            places.append(next(at for at in options if at in possible))
        return places
