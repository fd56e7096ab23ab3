"""A pattern grows into its maximal extension."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from ..work import Metered
from .strand import Pattern


@dataclass(slots=True)
class Found:
    pass


@dataclass(slots=True)
class Checked:
    offset: int
    letters: list[str]  # one for each occurrence


@dataclass(slots=True)
class Blocked:
    offset: int
    position: int  # the occurrence that has reached an end of the text


Event = Found | Checked | Blocked


class Extension:
    def __init__(self, text: Sequence[str], pattern: Pattern, quorum: int) -> None:
        self.text = text
        self.quorum = quorum
        self.solid = {offset: letter for offset, letter in enumerate(pattern) if letter is not None}
        self.positions: list[int] = []

    def grow(self) -> Metered[Event, "Extension"]:
        size = max(self.solid, default=len(self.text)) + 1
        for position in range(len(self.text) - size + 1):
            if all(self.text[position + at] == letter for at, letter in self.solid.items()):
                self.positions.append(position)
            yield position / len(self.text)
        yield Found()
        if len(self.positions) >= self.quorum:
            for offset in range(size):
                if offset not in self.solid:
                    yield from self.check(offset)
            yield from self.extend(size, +1, self.positions[-1])
            yield from self.extend(-1, -1, self.positions[0])
        return self

    def extend(self, first: int, direction: int, outermost: int) -> Metered[Event, None]:
        for offset in count(first, direction):
            if not 0 <= outermost + offset < len(self.text):
                yield Blocked(offset, outermost)
                return
            yield from self.check(offset)

    def check(self, offset: int) -> Metered[Event, None]:
        letters = [self.text[position + offset] for position in self.positions]
        if len(set(letters)) == 1:
            self.solid[offset] = letters[0]
        yield Checked(offset, letters)
