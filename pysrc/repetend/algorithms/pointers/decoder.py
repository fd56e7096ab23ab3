"""From tokens or bits back to the text."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..bit_reader import BitReader
from ..bits import width
from ..steps import Steps
from .encoder import Pointer, Text, Token

LONGEST = 1_000_000  # A few bits can ask for any length.


@dataclass(slots=True)
class Event:
    text: list[str]  # so far


class ReadType(Event):
    __slots__ = ()


class ReadLength(Event):
    __slots__ = ()


class Wrote(Event):
    __slots__ = ()


@dataclass(slots=True)
class Pointed(Event):
    pointer: Pointer


@dataclass(slots=True)
class Copied(Event):
    pointer: Pointer
    done: int


def decode(tokens: Iterable[Token]) -> Steps[Event, Text]:
    """PDecode, in Wolfram's note on pointer-based encoding."""
    text: list[str] = []
    #: For each token:
    for token in tokens:
        #: follow a pointer
        if isinstance(token, Pointer):
            yield from follow(token, text)
        #: or write a literal
        else:
            text.append(token)
            yield Wrote(text)
    #: Return the rebuilt text
    return text


def decode_bits(
    reader: BitReader, alphabet: Text
) -> Steps[Event, Text]:
    """PDecode of Wolfram's note, on a stream of bits."""
    text: list[str] = []
    size, last = width(len(alphabet)), len(alphabet) - 1
    #: For each section of the bits:
    while reader.has_more():
        #: read its type
        is_pointer = reader.fixed("type", 1)
        yield ReadType(text)
        #: read its length
        length = reader.fibonacci("length", LONGEST - len(text))
        yield ReadLength(text)
        #: for a pointer, read its distance and follow it
        if is_pointer:
            back = reader.fibonacci("distance", most=len(text))
            yield from follow(Pointer(back, length), text)
        #: otherwise read and write so many literals
        else:
            for _ in range(length):
                code = reader.fixed("literal", size, most=last)
                text.append(alphabet[code])
                yield Wrote(text)
    #: Return the rebuilt text
    return text


def follow(
    pointer: Pointer, text: list[str]
) -> Steps[Event, None]:
    """A pointer may read what it has just written."""
    #: Go back by the pointer's distance
    start = len(text) - pointer.distance
    yield Pointed(text, pointer)
    #: Copy from there, one symbol at a time
    for done in range(pointer.length):
        text.append(text[start + done])
        yield Copied(text, pointer, done + 1)
