"""Each text and each pair is compressed once, whichever run or chapter asks first."""

import zlib
from array import array
from itertools import chain
from typing import NamedTuple

from repetend.algorithms.bits import width
from repetend.algorithms.cluster.compressors import MIN_LENGTH, Copy, Packed, written

from ..pointers.search import tokens_of
from ..resumable import remembered
from ..sequitur.ropes import Ropes, no_ropes, ropes_of
from ..work import Work, quietly

KEPT = 3000  # 40 texts and their 780 pairs, by three compressors, and then some
SPARE_TERMINALS = 256
BYTES_PER_PAUSE = 1 << 14


class Size(NamedTuple):
    size: int
    copies: "array[int]"  # three numbers for each, since there may be millions

    def packed(self) -> Packed:
        numbers = self.copies
        return Packed(self.size, list(map(Copy, numbers[::3], numbers[1::3], numbers[2::3])))


@remembered(KEPT)
def size_of(method: str, x: str, y: str, literal_bits: int) -> Work[Size]:
    """Of x followed by y. Unless y is empty, only the copies that start in y are kept."""
    yield 0.0
    border = len(x) if y else 0
    if method == "sequitur":
        return _walked((yield from _continued(x, y)), border)
    if method == "zlib":
        return Size((yield from _deflated((x + y).encode("latin-1"))), array("i"))
    tokens = yield from tokens_of(x + y, MIN_LENGTH)
    size, copies = written(tokens, literal_bits or width(len(set(x + y))))
    return Size(size, array("i", chain(*(copy for copy in copies if copy.start >= border))))


def _deflated(data: bytes) -> Work[int]:
    """In pieces, because on a small alphabet zlib's best level can take seconds."""
    packer, size = zlib.compressobj(9), 0
    for start in range(0, len(data), BYTES_PER_PAUSE):
        yield start / len(data)
        size += len(packer.compress(data[start : start + BYTES_PER_PAUSE]))
    return size + len(packer.flush())


def _continued(x: str, y: str) -> Work[Ropes]:
    """Sequitur reads from the left, so every y can go on from one grammar of x."""
    room = (len(set(x + y)) // SPARE_TERMINALS + 1) * SPARE_TERMINALS
    share = len(x) / len(x + y)
    start = yield from quietly(_begun(x, room), scale=(0, share))
    start = start._replace(terminals=_terminals(x + y, room))
    return (yield from quietly(ropes_of(y, start), scale=(share, 1)))


@remembered(1)
def _begun(x: str, room: int) -> Work[Ropes]:
    return ropes_of(x, no_ropes(_terminals(x, room)))


def _terminals(text: str, room: int) -> list[str]:
    used = list(dict.fromkeys(text))
    return used + [""] * (room - len(used))


def _walked(ropes: Ropes, border: int) -> Size:
    """One walk through the grammar, which enters each rule at its first use."""
    symbol, after, first_rule = ropes.symbol, ropes.after, len(ropes.terminals)
    first_use: dict[int, tuple[int, int]] = {}  # a rule's length and position
    entered: list[tuple[int, int]] = []
    copies, size, position, node = array("i"), 0, 0, after[0]
    while node:
        item = symbol[node]
        size += item >= 0
        if item < 0:
            node, start = entered.pop()
            first_use[~item] = position - start, start
        elif item < first_rule:
            position += 1
        elif use := first_use.get(item):
            if position >= border:
                copies.extend((position, *use))
            position += use[0]
        else:
            entered.append((node, position))
            node = ropes.guard[item]
        node = after[node]
    return Size(size, copies)
