"""Suffixes in sorted order, in n log n time on any alphabet and with no recursion."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

from .work import Work

HEAD = 32  # Most suffixes differ within this many symbols, and one sort settles those.
CHUNK = 20_000


def as_string(text: Sequence[str]) -> str:
    """One character for each symbol, so that slices compare at the speed of C."""
    if isinstance(text, str):
        return text
    codes = {symbol: chr(code) for code, symbol in enumerate(dict.fromkeys(text))}
    return "".join(map(codes.__getitem__, text))


def suffix_array(text: str) -> Work[tuple[list[int], list[int]]]:
    """The starts of the suffixes in order, and the rank of each start."""
    size = len(text)
    order, rank = [0] * size, [0] * size
    tied: list[tuple[int, int]] = []

    def place(start: int, groups: Iterable[list[int]]) -> int:
        for group in groups:
            if len(group) == 1:
                order[start], rank[group[0]] = group[0], start
            else:
                order[start : start + len(group)] = group
                tied.append((start, start + len(group)))
                for position in group:
                    rank[position] = start
            start += len(group)
        return start

    placed = 0
    for bucket in (yield from _buckets(text)):
        heads = {position: text[position : position + HEAD] for position in bucket}
        bucket.sort(key=heads.__getitem__)
        placed = place(placed, (list(group) for _, group in groupby(bucket, heads.__getitem__)))
        yield 0.2 + 0.6 * placed / size
    known = HEAD
    while tied:  # Tied suffixes are told apart by the ranks of what follows their known part.
        unsettled, tied[:] = tied[:], []
        for start, stop in unsettled:
            parts = defaultdict(list)
            for position in order[start:stop]:
                parts[rank[position + known] if position + known < size else -1].append(position)
            place(start, (parts[key] for key in sorted(parts)))
            yield 0.8 + 0.2 * known.bit_length() / (size.bit_length() + 1)
        known *= 2
    return order, rank


def _buckets(text: str) -> Work[list[list[int]]]:
    """By their first few symbols, so that no one sort takes long."""
    length = max(1, 12 // max(1, (len(set(text)) - 1).bit_length()))
    buckets = defaultdict(list)
    for start in range(0, len(text), CHUNK):
        for position in range(start, min(start + CHUNK, len(text))):
            buckets[text[position : position + length]].append(position)
        yield 0.2 * start / len(text)
    return [buckets[key] for key in sorted(buckets)]


def common_prefixes(text: str, order: Sequence[int], rank: Sequence[int]) -> Work[list[int]]:
    """Kasai's method: how much each suffix shares with the one before it in order."""
    size, length = len(text), 0
    shared = [0] * size
    for here in range(size):
        before = order[rank[here] - 1] if rank[here] else size
        room = size - max(here, before)
        length = min(length, room)
        while length < room and text[here + length] == text[before + length]:
            length += 1
        shared[rank[here]], length = length, max(0, length - 1)
        if here % CHUNK == 0:
            yield here / size
    return shared
