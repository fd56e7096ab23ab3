"""From tokens or bits back to the text, one symbol at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..bitstream import BitReader, Field, StreamError, width
from ..work import Steps, quietly
from .encoder import Pointer
from .stream import BitWriter
from .tuned import tokens_of

MOST_SYMBOLS = 1_000_000


@dataclass(slots=True)
class Wrote:
    pass


@dataclass(slots=True)
class Pointed:
    pointer: Pointer


@dataclass(slots=True)
class Copied:
    pointer: Pointer
    done: int


Event = Field | Wrote | Pointed | Copied


class Decoder:
    def __init__(self, alphabet: Sequence[str]) -> None:
        self.alphabet = alphabet
        self.text: list[str] = []
        self.tokens: Sequence[str | Pointer] = ()
        self.tokens_read = 0
        self.reader = BitReader("")
        self.fields: list[Field] = []
        self.failure = ""

    def from_tokens(self, tokens: Sequence[str | Pointer]) -> Steps[Event, "Decoder"]:
        self.tokens = tokens
        for token in tokens:
            self.tokens_read += 1
            if isinstance(token, Pointer):
                yield Pointed(token)
                yield from self.copy(token)
            else:
                self.text.append(token)
                yield Wrote()
        return self

    def copy(self, pointer: Pointer) -> Steps[Event, None]:
        for done in range(1, pointer.length + 1):
            self.text.append(self.text[-pointer.distance])
            yield Copied(pointer, done)

    def from_bits(self, bits: str) -> Steps[Event, "Decoder"]:
        self.reader = BitReader(bits)
        try:
            while self.reader.position < len(bits):
                yield from self.section()
        except StreamError as error:
            self.failure = str(error)
        return self

    def section(self) -> Steps[Event, None]:
        reader, symbols = self.reader, len(self.alphabet)
        yield (kind := self.noted(reader.fixed("type", 1)))
        yield (length := self.noted(reader.fibonacci("length", MOST_SYMBOLS - len(self.text))))
        if kind.value:
            distance = self.noted(reader.fibonacci("distance", MOST_SYMBOLS))
            if distance.value > len(self.text):
                raise StreamError(
                    f"The distance at bit {distance.start:,} points before the start: it is "
                    f"{distance.value:,}, and the text has {len(self.text):,} so far."
                )
            yield Pointed(pointer := Pointer(distance.value, length.value))
            yield from self.copy(pointer)
        else:
            for _ in range(length.value):
                literal = self.noted(reader.fixed("literal", width(symbols), symbols))
                self.text.append(self.alphabet[literal.value])
                yield Wrote()

    def noted(self, field: Field) -> Field:
        self.fields.append(field)
        return field

    def round_trip(self, text: Sequence[str], b: int, *, by_bits: bool) -> Steps[Event, "Decoder"]:
        if by_bits:
            return (
                yield from self.from_bits((yield from quietly(BitWriter(text, b).write())).bits())
            )
        return (yield from self.from_tokens((yield from tokens_of(text, b))))
