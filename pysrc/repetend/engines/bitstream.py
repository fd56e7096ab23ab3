"""Bits as a string of 0 and 1, written and read one labelled field at a time."""

from repetend.algorithms.bits import Field, fibonacci, fibonacci_numbers, fixed, width
from repetend.errors import InputError


class StreamError(InputError):
    """The bits cannot be decoded beyond some point."""


__all__ = ["Field", "fibonacci", "fixed", "width"]  # TO GO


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
