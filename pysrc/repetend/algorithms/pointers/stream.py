"""Tokens as bits: for each section its type, its length, and then its literals or its distance."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..bitstream import Field, fibonacci, fixed, width
from ..work import Steps
from .encoder import Pointer, Token
from .tuned import tokens_of

Section = Pointer | list[str]


@dataclass(slots=True)
class FirstField(Field):
    """It opens a section."""


@dataclass(slots=True)
class Weighed:
    position: int
    pointer: Pointer
    cost: int
    as_literals: int
    is_kept: bool


Event = Weighed | Field


def sections(tokens: Sequence[Token]) -> Iterator[Section]:
    for _, group in groupby(tokens, type):
        run = list(group)
        yield from (token for token in run if isinstance(token, Pointer))
        if literals := [token for token in run if isinstance(token, str)]:
            yield literals


class BitWriter:
    def __init__(self, text: Sequence[str], b: int, *, thrifty: bool = False) -> None:
        self.text = text
        self.b = b
        self.thrifty = thrifty
        self.codes = {symbol: code for code, symbol in enumerate(sorted(set(text)))}
        self.symbol_bits = width(len(self.codes))
        self.tokens: list[Token] = []
        self.fields: list[Field] = []
        self.span = range(0)  # of the text, for the section that is being written

    def write(self) -> Steps[Event, "BitWriter"]:
        yield from self.weigh((yield from tokens_of(self.text, self.b)))
        for section in sections(self.tokens):
            size = section.length if isinstance(section, Pointer) else len(section)
            self.span = range(self.span.stop, self.span.stop + size)
            kind = int(isinstance(section, Pointer))
            yield self.field("type", fixed(kind, 1), kind)
            yield self.field("length", fibonacci(size), size)
            if isinstance(section, Pointer):
                yield self.field("distance", fibonacci(section.distance), section.distance)
            else:
                for code in map(self.codes.__getitem__, section):
                    yield self.field("literal", fixed(code, self.symbol_bits), code)
        return self

    def weigh(self, tokens: Sequence[Token]) -> Steps[Event, None]:
        """Literals in a pointer's place would join the runs on both sides, and share one header."""
        position = left = 0
        parts = list(sections(tokens))
        for section, after in zip(parts, [*parts[1:], []], strict=False):
            if isinstance(section, Pointer):
                right = 0 if isinstance(after, Pointer) else len(after)
                as_literals = (
                    self.run_cost(left + section.length + right)
                    - self.run_cost(left)
                    - self.run_cost(right)
                )
                cost = 1 + len(fibonacci(section.length)) + len(fibonacci(section.distance))
                is_kept = cost < as_literals or not self.thrifty
                yield Weighed(position, section, cost, as_literals, is_kept)
                if is_kept:
                    self.tokens.append(section)
                    position, left = position + section.length, 0
                    continue
            size = section.length if isinstance(section, Pointer) else len(section)
            self.tokens += self.text[position : position + size]
            position, left = position + size, left + size

    def run_cost(self, literals: int) -> int:
        return 1 + len(fibonacci(literals)) + literals * self.symbol_bits if literals else 0

    def field(self, label: str, bits: str, value: int) -> Field:
        start = self.fields[-1].start + len(self.fields[-1].bits) if self.fields else 0
        self.fields.append((FirstField if label == "type" else Field)(label, start, bits, value))
        return self.fields[-1]

    def bits(self) -> str:
        return "".join([field.bits for field in self.fields])
