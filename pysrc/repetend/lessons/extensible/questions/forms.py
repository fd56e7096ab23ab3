"""How a typed pattern, or a typed list of positions, is read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from repetend.algorithms.extensible.patterns import DASH, DOT, Item, Pattern
from repetend.kit import patterns
from repetend.kit.answers import Form, RefusedError, quoted, read_whole
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.messages import say

MARKS: dict[str, Item] = dict.fromkeys((".", patterns.GAP), DOT)
MARKS |= dict.fromkeys(("-", "–", "−", patterns.DASH), DASH)
MOST_ITEMS = 40
KEYS = say("Type “.” for a don't care, and “-” for a dash.")


@dataclass(frozen=True)
class Spelling:
    look: Look
    text: Sequence[str]

    def write(self, pattern: Pattern) -> str:
        return named(self.look, pattern, 1000).text

    def read(self, typed: str) -> Pattern:
        letters: list[str] = []
        between: list[list[Item]] = [[]]
        items = list(self._items(typed))
        for item in items:
            if isinstance(item, str):
                letters.append(item)
                between.append([])
            else:
                between[-1].append(item)
        if len(items) > MOST_ITEMS:
            raise RefusedError(say("{typed} is too long to be the answer.", typed=quoted(typed)))
        if len(letters) < 2 or between[0] or between[-1]:
            raise RefusedError(
                say(
                    "{typed} is not a pattern. A pattern begins with a letter, and ends with "
                    "another.",
                    typed=quoted(typed),
                )
            )
        if any(DASH in gap and gap[1:] for gap in between):
            raise RefusedError(say("A gap is either a row of don't cares, or just one dash."))
        gaps = [DASH if DASH in gap else len(gap) for gap in between[1:-1]]
        return Pattern(tuple(letters), tuple(gaps))

    def can_type(self, pattern: Pattern) -> bool:
        """A full stop of the text, for one, would be read as a don't care."""
        return self.spells(self.write(pattern)) == pattern

    def spells(self, typed: str) -> Pattern | None:
        try:
            return self.read(typed)
        except RefusedError:
            return None

    def _items(self, typed: str) -> Iterator[Item]:
        known: dict[str, Item] = {symbol: symbol for symbol in self.text}
        known |= {self.look.glyph(symbol): symbol for symbol in self.text} | MARKS
        names = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
        other = r"\w+|\S" if self.look.unit == "words" else r"\S"
        # A phone turns three full stops into an ellipsis.
        for name in re.findall(f"{names}|{other}", typed.replace("…", "...")):
            if name not in known:
                raise RefusedError(say("{typed} is not in the text.", typed=quoted(name)))
            yield known[name]


def positions(size: int) -> Form[frozenset[int]]:
    def read(typed: str) -> frozenset[int]:
        numbers = re.findall(r"\d+", typed)
        if not numbers or re.search(r"[-–−]", typed):
            raise RefusedError(
                say("{typed} is not a list of positions, such as 2, 7.", typed=quoted(typed))
            )
        return frozenset(read_whole(number, 0, size - 1) for number in numbers)

    how = say("Type every such position, with commas or spaces between them.")
    return Form(how, read, lambda places: ", ".join(map(str, sorted(places))))
