"""The tokens that take the fewest bits of all."""

from collections.abc import Iterator

from ..bits import width
from .encoder import Pointer, Text, Token, earlier_copies
from .stream import pointer_bits, run_bits, sections


def fewest_bits(text: Text) -> list[Token]:
    """A shortest path from the text's start to its end.

    Each section is an edge, as long as its bits.
    """
    size = width(len(set(text)))
    best: dict[int, tuple[int, list[Token]]] = {0: (0, [])}
    for start in range(len(text)):
        bits, tokens = best[start]
        for stop, cost, section in edges(text, start, size):
            if stop not in best or bits + cost < best[stop][0]:
                best[stop] = bits + cost, tokens + section
    return best[len(text)][1]


def edges(
    text: Text, start: int, size: int
) -> Iterator[tuple[int, int, list[Token]]]:
    """Each section from here: its end, bits and tokens."""
    copies = earlier_copies(text, start)
    for stop in range(start + 1, len(text) + 1):
        length = stop - start
        yield stop, run_bits(length, size), [*text[start:stop]]
        if pointer := nearest(copies, length):
            yield stop, pointer_bits(pointer), [pointer]


def nearest(
    copies: list[Pointer], length: int
) -> Pointer | None:
    """A smaller distance never takes more bits."""
    enough = [x.distance for x in copies if x.length >= length]
    return Pointer(min(enough), length) if enough else None


def bits_of(tokens: list[Token], size: int) -> int:
    """The length of the stream, if a literal takes `size`."""
    return sum(
        pointer_bits(copy)
        if copy
        else run_bits(len(span), size)
        for span, copy in sections(tokens)
    )
