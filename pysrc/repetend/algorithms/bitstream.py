"""Bits as a string of 0 and 1, written and read one labelled field at a time."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from ..errors import InputError


class StreamError(InputError):
    """The bits cannot be decoded beyond some point."""


@dataclass(slots=True)
class Field:
    label: str
    start: int
    bits: str
    value: int


def width(choices: int) -> int:
    """The bits that tell so many things apart: ⌈log₂⌉, and at least one."""
    return max(1, (choices - 1).bit_length())


def fixed(value: int, size: int) -> str:
    return format(value, f"0{size}b")


def fibonacci_numbers() -> Iterator[int]:
    small, large = 1, 2
    while True:
        yield small
        small, large = large, small + large


@functools.lru_cache(1 << 14)
def fibonacci(number: int) -> str:
    """A number from 1 up as a sum of Fibonacci numbers, least first, closed by another 1.

    Taking the largest first never takes two neighbours, so 11 occurs only at the end.
    """
    code = "1"
    for term in reversed(list(takewhile(number.__ge__, fibonacci_numbers()))):
        code = "01"[term <= number] + code
        number -= term * (term <= number)
    return code


def packed(bits: str) -> bytes:
    size = -(-len(bits) // 8)
    return int("0" + bits.ljust(8 * size, "0"), 2).to_bytes(size)


class BitReader:
    def __init__(self, bits: str) -> None:
        self.bits = bits
        self.position = 0

    def fixed(self, label: str, size: int, below: int | None = None) -> Field:
        bits = self._take(label, self.position + size)
        if below is not None and int(bits, 2) >= below:
            raise StreamError(
                f"The {label} at bit {self.position - size:,} is {int(bits, 2):,}, "
                f"but it must be under {below:,}."
            )
        return Field(label, self.position - size, bits, int(bits, 2))

    def fibonacci(self, label: str, most: int) -> Field:
        start, end = self.position, self.bits.find("11", self.position)
        bits = self._take(label, end + 2 if end >= 0 else len(self.bits) + 1)
        # A number of 100 bits is past any limit, so there is no need to add it up.
        terms = zip(bits[:-1], fibonacci_numbers(), strict=False) if len(bits) < 100 else None
        value = sum(term for bit, term in terms if bit == "1") if terms else most + 1
        if value > most:
            raise StreamError(f"The {label} at bit {start:,} is past the limit of {most:,}.")
        return Field(label, start, bits, value)

    def _take(self, label: str, stop: int) -> str:
        if stop > len(self.bits):
            raise StreamError(
                f"The stream is cut off at bit {len(self.bits):,}, "
                f"inside the {label} that starts at bit {self.position:,}."
            )
        bits, self.position = self.bits[self.position : stop], stop
        return bits
