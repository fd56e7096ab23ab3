"""Point at the longest and most recent earlier copy."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..steps import Steps

Text = Sequence[str]


class Pointer(NamedTuple):
    distance: int
    length: int


Token = str | Pointer
NO_COPY = Pointer(0, 0)


@dataclass(slots=True)
class Searched:
    position: int
    copies: list[Pointer]


@dataclass(slots=True)
class Chose:
    position: int
    copies: list[Pointer]
    best: Pointer


@dataclass(slots=True)
class SentPointer:
    position: int
    token: Pointer


@dataclass(slots=True)
class SentLiteral:
    position: int
    token: str
    best: Pointer  # the copy that was too short


Event = Searched | Chose | SentPointer | SentLiteral


def encode(text: Text, b: int) -> Steps[Event, list[Token]]:
    """PEncode, in Wolfram's note on pointer-based encoding."""
    tokens: list[Token] = []
    position = 0
    #: At each position:
    while position < len(text):
        #: find every earlier copy
        copies = earlier_copies(text, position)
        if copies:
            yield Searched(position, copies)
        #: take the longest; of equals, the most recent
        best = best_of(copies)
        if len(copies) > 1:
            yield Chose(position, copies, best)
        #: if it is at least b long, emit a pointer and skip it
        if best.length >= b:
            tokens.append(best)
            yield SentPointer(position, best)
            position += best.length
        #: otherwise emit the symbol as a literal
        else:
            tokens.append(text[position])
            yield SentLiteral(position, text[position], best)
            position += 1
    #: Return the tokens, which stand for the text
    return tokens


def earlier_copies(text: Text, position: int) -> list[Pointer]:
    """Try every start before the position."""
    copies = []
    for start in range(position):
        if length := match_length(text, start, position):
            copies.append(Pointer(position - start, length))
    return copies


def match_length(text: Text, start: int, position: int) -> int:
    """A copy may run on into the text that it is producing."""
    length = 0
    while position + length < len(text):
        if text[start + length] != text[position + length]:
            break
        length += 1
    return length


def best_of(copies: Sequence[Pointer]) -> Pointer:
    """The longest copy. The smaller distance breaks a tie."""
    return max(
        copies,
        key=lambda copy: (copy.length, -copy.distance),
        default=NO_COPY,
    )


def size_of(token: Token) -> int:
    """How many symbols of the text a token stands for."""
    return token.length if isinstance(token, Pointer) else 1
