"""A grammar as bits, and back. Both sides know the alphabet."""

from collections.abc import Sequence

from ..bitstream import BitReader, fibonacci, fixed, width
from .grammar import Bodies


def encode(rules: Bodies, alphabet: Sequence[str]) -> str:
    items: list[str | int] = [*alphabet, *range(1, len(rules))]
    codes = {item: fixed(code, width(len(items))) for code, item in enumerate(items)}
    bodies = (fibonacci(len(body) + 1) + "".join(map(codes.__getitem__, body)) for body in rules)
    return fibonacci(len(rules)) + "".join(bodies)


def decode(bits: str, alphabet: Sequence[str]) -> Bodies:
    reader = BitReader(bits)
    count = reader.fibonacci("number of rules", len(bits)).value
    items: list[str | int] = [*alphabet, *range(1, count)]
    return [
        [
            items[reader.fixed("symbol", width(len(items)), len(items)).value]
            for _ in range(reader.fibonacci("length + 1", len(bits)).value - 1)
        ]
        for _ in range(count)
    ]
