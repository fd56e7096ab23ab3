"""Numbers as bits, and a stream of labelled fields."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, log2


def width(choices: int) -> int:
    """The bits that tell so many things apart."""
    return ceil(log2(max(2, choices)))


def fixed(number: int, size: int) -> str:
    """A number in binary, with so many digits."""
    return f"{number:0{size}b}"


def fibonacci_numbers() -> Iterator[int]:
    small, large = 1, 2
    while True:
        yield small
        small, large = large, small + large


@functools.lru_cache(16_384)
def fibonacci(number: int) -> str:
    """A number from 1 up, as a sum of Fibonacci numbers.

    Taking the largest first never takes two neighbours,
    so a closing 1 makes the only 11.
    """
    terms = []
    for term in fibonacci_numbers():
        if term > number:
            break
        terms.append(term)
    code = "1"
    for term in reversed(terms):
        if term <= number:
            code = "1" + code
            number -= term
        else:
            code = "0" + code
    return code


@dataclass(slots=True)
class Field:
    label: str
    start: int
    bits: str
    value: int


class Stream:
    def __init__(self) -> None:
        self.fields: list[Field] = []
        self.size = 0

    def write(self, label: str, value: int, bits: str) -> None:
        self.fields.append(Field(label, self.size, bits, value))
        self.size += len(bits)

    def bits(self) -> str:
        return "".join([field.bits for field in self.fields])
