"""At each position, point at the longest and most recent earlier copy."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..work import Steps


class Pointer(NamedTuple):
    distance: int
    length: int


Token = str | Pointer


def size_of(token: Token) -> int:
    return token.length if isinstance(token, Pointer) else 1


@dataclass(slots=True)
class Searched:
    copies: list[Pointer]


@dataclass(slots=True)
class Chose:
    copies: list[Pointer]
    best: Pointer


@dataclass(slots=True)
class Emitted:
    token: Token
    best: Pointer | None


Event = Searched | Chose | Emitted


class Encoder:
    def __init__(self, text: Sequence[str], b: int) -> None:
        self.text = text
        self.b = b
        self.position = 0
        self.tokens: list[Token] = []
        self.comparisons = 0

    def encode(self) -> Steps[Event, list[Token]]:
        while self.position < len(self.text):
            best = None
            copies = self.copies(range(self.position))
            if copies:
                yield Searched(copies)
                best = max(copies, key=lambda copy: (copy.length, -copy.distance))
                if len(copies) > 1:
                    yield Chose(copies, best)
            token = best if best and best.length >= self.b else self.text[self.position]
            self.tokens.append(token)
            yield Emitted(token, best)
            self.position += size_of(token)
        return self.tokens

    def copies(self, starts: Iterable[int], known: int = 0) -> list[Pointer]:
        found = (
            Pointer(self.position - start, self.match_length(start, known)) for start in starts
        )
        return [copy for copy in found if copy.length]

    def match_length(self, start: int, length: int) -> int:
        """A copy may run on into the text that it is producing."""
        while self.position + length < len(self.text):
            self.comparisons += 1
            if self.text[start + length] != self.text[self.position + length]:
                break
            length += 1
        return length
