"""A grammar as bits, and back. Both sides know the alphabet."""

from collections.abc import Sequence

from ..bit_reader import BitReader
from ..bits import fibonacci, fixed, width
from .grammar import Bodies


def grammar_bits(rules: Bodies, alphabet: Sequence[str]) -> str:
    """The number of rules, then each one's length and body."""
    items: list[str | int] = [*alphabet, *range(1, len(rules))]
    size = width(len(items))
    code = {x: fixed(n, size) for n, x in enumerate(items)}
    parts = [fibonacci(len(rules))]
    for body in rules:
        parts.append(fibonacci(len(body) + 1))
        parts += [code[item] for item in body]
    return "".join(parts)


def grammar_from(bits: str, alphabet: Sequence[str]) -> Bodies:
    reader = BitReader(bits)
    count = reader.fibonacci("rules", len(bits))
    items: list[str | int] = [*alphabet, *range(1, count)]
    size, most = width(len(items)), len(items) - 1
    rules = []
    for _ in range(count):
        length = reader.fibonacci("length", len(bits)) - 1
        codes = [
            reader.fixed("symbol", size, most)
            for _ in range(length)
        ]
        rules.append([items[code] for code in codes])
    return rules
