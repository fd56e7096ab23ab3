"""Read a stream of bits, one labelled field at a time."""

from dataclasses import dataclass

from .bits import Field, fibonacci_numbers

LONGEST_CODE = 100  # A longer one is past any limit.


@dataclass
class BadBitsError(Exception):
    """The field that starts at this bit cannot be read."""

    label: str
    start: int


@dataclass
class CutOffError(BadBitsError):
    end: int


@dataclass
class TooLargeError(BadBitsError):
    most: int


class BitReader:
    def __init__(self, bits: str) -> None:
        self.bits = bits
        self.position = 0
        self.fields: list[Field] = []

    def has_more(self) -> bool:
        return self.position < len(self.bits)

    def fixed(
        self, label: str, size: int, most: int | None = None
    ) -> int:
        bits = self._up_to(self.position + size, label)
        return self._take(label, bits, int(bits, 2), most)

    def fibonacci(self, label: str, most: int) -> int:
        end = self.bits.find("11", self.position)
        stop = end + 2 if end >= 0 else len(self.bits) + 1
        bits = self._up_to(stop, label)
        if len(bits) >= LONGEST_CODE:
            raise TooLargeError(label, self.position, most)
        terms = zip(bits[:-1], fibonacci_numbers())
        value = sum(term for bit, term in terms if bit == "1")
        return self._take(label, bits, value, most)

    def _up_to(self, stop: int, label: str) -> str:
        if stop > (end := len(self.bits)):
            raise CutOffError(label, self.position, end)
        return self.bits[self.position : stop]

    def _take(
        self,
        label: str,
        bits: str,
        value: int,
        most: int | None,
    ) -> int:
        if most is not None and value > most:
            raise TooLargeError(label, self.position, most)
        field = Field(label, self.position, bits, value)
        self.fields.append(field)
        self.position += len(bits)
        return value
