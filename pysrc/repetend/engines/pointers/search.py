"""The same tokens in n log n time, from a suffix array.

The longest earlier copy starts at one of the two nearest earlier suffixes in sorted order. All
copies of that length form a range of the order, and the most recent is its latest earlier start.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from repetend.algorithms.pointers.encoder import (
    NO_COPY,
    Event,
    Pointer,
    SentLiteral,
    SentPointer,
    Token,
    size_of,
)
from repetend.algorithms.pointers.stream import Written, write_bits

from ..resumable import remembered
from ..suffixes import as_string, suffix_array
from ..work import Metered, Work, quietly

FAN = 6  # Each level of maxima is 2⁶ times shorter than the one below.
LEVELS = 4


@remembered(2)
def tokens_of(text: Sequence[str], b: int) -> Work[list[Token]]:
    coded = as_string(text)
    order, rank = yield from quietly(suffix_array(coded), scale=(0, 0.6))
    below, above = yield from _earlier_neighbours(order)
    passed = _Passed(rank)
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        length = max(
            _shared(coded, start, position) for start in (below[position], above[position])
        )
        if length < b:
            tokens.append(text[position])
        else:
            passed.reach(position)
            latest = passed.latest(*_ranks_of_copies(coded, order, rank[position], length))
            tokens.append(Pointer(position - latest, length))
        position += size_of(tokens[-1])
        if len(tokens) % 512 == 0:
            yield 0.7 + 0.3 * position / len(text)
    return tokens


def send_tokens(text: Sequence[str], b: int) -> Metered[Event, list[Token]]:
    """The twin of `encode`. It tells of each token, but not of the copies that lost."""
    tokens, position = (yield from tokens_of(text, b)), 0
    for token in tokens:
        if isinstance(token, Pointer):
            yield SentPointer(position, token)
        else:
            yield SentLiteral(position, token, NO_COPY)
        position += size_of(token)
    return tokens


def written(text: Sequence[str], b: int, *, thrifty: bool = False) -> Work[Written]:
    tokens = yield from quietly(tokens_of(text, b), scale=(0, 0.9))
    return (yield from quietly(write_bits(text, tokens, thrifty), scale=(0.9, 1)))


def _earlier_neighbours(order: list[int]) -> Work[tuple[list[int], list[int]]]:
    below, above, stack = [-1] * len(order), [-1] * len(order), [-1]
    for first in range(0, len(order), 50_000):
        for start in order[first : first + 50_000]:
            while stack[-1] > start:
                above[stack.pop()] = start
            below[start] = stack[-1]
            stack.append(start)
        yield 0.6 + 0.1 * first / len(order)
    return below, above


def _shared(text: str, start: int, position: int) -> int:
    length, stride = 0, 4 if start >= 0 else 0
    while stride:
        piece = text[position + length : position + length + stride]
        if len(piece) == stride and text.startswith(piece, start + length):
            length, stride = length + stride, stride * 2
        else:
            stride //= 2
    return length


def _ranks_of_copies(text: str, order: list[int], own: int, length: int) -> tuple[int, int]:
    phrase, reach = text[order[own] : order[own] + length], 8

    def head(start: int) -> str:
        return text[start : start + length]

    while any(
        0 <= at < len(order) and head(order[at]) == phrase for at in (own - reach, own + reach)
    ):
        reach *= 8
    return (
        bisect_left(order, phrase, max(0, own - reach), own, key=head),
        bisect_right(order, phrase, own, min(len(order), own + reach), key=head),
    )


class _Passed:
    """The latest start, among those already passed, in any range of ranks."""

    def __init__(self, rank: list[int]) -> None:
        self.rank = rank
        self.levels = [[-1] * ((len(rank) >> FAN * level) + 1) for level in range(LEVELS)]
        self.stop = 0

    def reach(self, stop: int) -> None:
        ones, small, medium, large = self.levels
        for start, at in enumerate(self.rank[self.stop : stop], self.stop):
            ones[at] = small[at >> FAN] = medium[at >> 2 * FAN] = large[at >> 3 * FAN] = start
        self.stop = stop

    def latest(self, low: int, high: int) -> int:
        best = -1
        for level in self.levels:
            inner_low, inner_high = -(-low >> FAN), high >> FAN
            if inner_low >= inner_high or level is self.levels[-1]:
                return max(best, *level[low:high])
            best = max(best, -1, *level[low : inner_low << FAN], *level[inner_high << FAN : high])
            low, high = inner_low, inner_high
        return best
