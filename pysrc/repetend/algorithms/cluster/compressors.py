"""Three ways to measure a text. Each remembers its answers."""

import zlib
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..bits import width
from ..pointers.encoder import Token, encode
from ..pointers.stream import pointer_bits, run_bits, sections
from ..sequitur.grammar import Bodies, bodies, lengths
from ..sequitur.parser import Sequitur
from ..steps import result_of

MIN_LENGTH = 4
REMEMBERED = 256


class Copy(NamedTuple):
    start: int
    length: int
    source: int  # where the same symbols stood before


class Packed(NamedTuple):
    size: int
    copies: Sequence[Copy] = ()


Compressor = Callable[[str], Packed]


def by_sequitur(text: str) -> Packed:
    """The size is the number of symbols in all the rules."""
    rules = rules_for(text)
    return Packed(sum(map(len, rules)), reused_rules(rules))


def by_pointers(text: str, literal_bits: int = 0) -> Packed:
    """The size is in bits."""
    literal_bits = literal_bits or width(len(set(text)))
    return written(tokens_for(text), literal_bits)


@lru_cache(REMEMBERED)
def by_zlib(text: str) -> Packed:
    """The size is in bytes. Here each symbol is one byte."""
    return Packed(len(zlib.compress(text.encode("latin-1"), 9)))


@lru_cache(REMEMBERED)
def rules_for(text: str) -> Bodies:
    """The grammar from the lesson on Sequitur."""
    return bodies(result_of(Sequitur().parse(text)).start)


@lru_cache(REMEMBERED)
def tokens_for(text: str) -> list[Token]:
    """The tokens from the lesson on pointers."""
    return result_of(encode(text, MIN_LENGTH))


def reused_rules(rules: Bodies) -> list[Copy]:
    """After its first use, a rule is a copy of that use."""
    spelt, position = lengths(rules), 0
    first_use: dict[int, int] = {}
    copies, unread = [], rules[0][::-1]
    while unread:
        item = unread.pop()
        if isinstance(item, str):
            position += 1
        elif item in first_use:
            source = first_use[item]
            copies.append(Copy(position, spelt[item], source))
            position += spelt[item]
        else:
            first_use[item] = position
            unread += reversed(rules[item])
    return copies


def written(tokens: list[Token], literal_bits: int) -> Packed:
    """Add up the pointers and the runs of literals."""
    bits, copies = 0, []
    for span, pointer in sections(tokens):
        if pointer:
            bits += pointer_bits(pointer)
            source = span.start - pointer.distance
            copies.append(Copy(span.start, len(span), source))
        else:
            bits += run_bits(len(span), literal_bits)
    return Packed(bits, copies)
