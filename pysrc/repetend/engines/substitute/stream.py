"""A substitution as bits, and back. `docs/algorithms.md` gives the layout."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..bitstream import BitReader, Field, StreamError, fibonacci, fixed, width
from ..extensible.patterns import DASH, Pattern
from ..work import Metered
from .gain import Scheme
from .greedy import Substitution, Use

MOST_SYMBOLS = 1_000_000
Items = list[str | int]  # as Pattern.items gives them


def encode(run: Substitution) -> str:
    return "".join(_Encoder(run).fields())


class _Encoder:
    def __init__(self, run: Substitution) -> None:
        self.run, self.scheme = run, run.scheme
        items: Items = [*run.scheme.alphabet, 1, DASH]
        self.codes = {item: code for code, item in enumerate(items)}

    def fields(self) -> Iterator[str]:
        run, slots = self.run, self.scheme.dictionary_size
        yield fibonacci(len(run.phases) + 1)
        for phase in run.phases if slots else ():
            yield from self.motif(phase.motif.pattern)
        yield fibonacci(len(run.text) + 1)
        for item in run.text:
            if isinstance(item, Use):
                yield from ("1", fixed(item.phase, width(len(run.phases))), *self.gaps(item))
            else:
                yield from ("0" if slots else "", self.symbol(item))
        length = len(run.text)
        for phase in () if slots else reversed(run.phases):
            yield from (*self.motif(phase.motif.pattern), fibonacci(len(phase.uses)))
            for (first, _), use in zip(phase.motif.kept, phase.uses, strict=True):
                yield from (fixed(first, width(length + 1)), *self.gaps(use))
                length += len(use.origins)

    def symbol(self, origin: int) -> str:
        return fixed(self.codes[self.run.source[origin]], width(len(self.scheme.alphabet)))

    def motif(self, pattern: Pattern) -> Iterator[str]:
        yield fibonacci(pattern.size())
        yield from (fixed(self.codes[item], width(len(self.codes))) for item in pattern.items())

    def gaps(self, use: Use) -> Iterator[str]:
        gaps = self.run.phases[use.phase].motif.pattern.gaps
        for gap, (left, right) in zip(gaps, pairwise(use.letters), strict=True):
            if gap == DASH:
                yield fixed(right - left - 2, width(self.scheme.rules.max_gap))
            if self.scheme.lossless:
                yield from map(self.symbol, use.origins[left + 1 : right])


@dataclass(slots=True)
class Inserted:
    start: int
    stop: int


Event = Field | Inserted


class Decoder:
    """It knows the alphabet and the options. A lost symbol comes out as None."""

    def __init__(self, bits: str, scheme: Scheme) -> None:
        self.reader = BitReader(bits)
        self.scheme = scheme
        self.fields: list[Field] = []
        self.motifs: list[Items] = []
        self.text: list[str | None] = []
        self.failure = ""

    def decode(self) -> Metered[Event, "Decoder"]:
        try:
            phases = (yield from self.number("phases + 1")) - 1
            yield from (
                self.by_dictionary(phases) if self.scheme.dictionary_size else self.by_list(phases)
            )
        except StreamError as error:
            self.failure = str(error)
        return self

    def by_list(self, phases: int) -> Metered[Event, None]:
        for _ in range((yield from self.number("length + 1")) - 1):
            yield from self.symbol("symbol", self.text)
        for _ in range(phases):  # from the last to the first
            motif = yield from self.motif()
            for _ in range((yield from self.number("count"))):
                position = yield from self.choice("position", len(self.text) + 1)
                yield from self.insert(motif, position)

    def by_dictionary(self, phases: int) -> Metered[Event, None]:
        for _ in range(phases):
            yield from self.motif()
        for _ in range((yield from self.number("length + 1")) - 1):
            if (yield from self.choice("flag", 2)):
                pointer = yield from self.choice("pointer", phases)
                yield from self.insert(self.motifs[pointer], len(self.text))
            else:
                yield from self.symbol("symbol", self.text)

    def motif(self) -> Metered[Event, Items]:
        size = yield from self.number("motif size")
        items: Items = [*self.scheme.alphabet, 1, DASH]
        self.motifs.append([])
        for _ in range(size):
            field = self.reader.fixed("item", width(len(items)), len(items))
            self.motifs[-1].append(items[field.value])
            yield self.noted(field)
        return self.motifs[-1]

    def insert(self, motif: Sequence[str | int], position: int) -> Metered[Event, None]:
        symbols: list[str | None] = []
        for item in motif:
            if isinstance(item, str):
                symbols.append(item)
                continue
            size = (
                1 + (yield from self.choice("dash − 1", self.scheme.rules.max_gap))
                if item == DASH
                else 1
            )
            for _ in range(size):
                if self.scheme.lossless:
                    yield from self.symbol("gap symbol", symbols)
                else:
                    symbols.append(None)
        if len(self.text) + len(symbols) > MOST_SYMBOLS:
            raise StreamError(
                f"At bit {self.reader.position:,} the text passes {MOST_SYMBOLS:,} symbols."
            )
        self.text[position:position] = symbols
        yield Inserted(position, position + len(symbols))

    def symbol(self, label: str, into: list[str | None]) -> Metered[Event, None]:
        alphabet = self.scheme.alphabet
        field = self.reader.fixed(label, width(len(alphabet)), len(alphabet))
        into.append(alphabet[field.value])
        yield self.noted(field)

    def number(self, label: str) -> Metered[Event, int]:
        field = self.reader.fibonacci(label, MOST_SYMBOLS)
        yield self.noted(field)
        return field.value

    def choice(self, label: str, choices: int) -> Metered[Event, int]:
        field = self.reader.fixed(label, width(choices), choices)
        yield self.noted(field)
        return field.value

    def noted(self, field: Field) -> Field:
        self.fields.append(field)
        return field
