"""The chapter that turns tokens into bits."""

from itertools import islice

from repetend.algorithms.bits import Field, Stream, fibonacci_numbers, width
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.pointers.stream import (
    Event,
    Weighed,
    Written,
    WroteDistance,
    WroteLiteral,
    WroteType,
    write_bits,
)
from repetend.engines.pointers.search import tokens_of
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Cell, Panel, Placed, Rich, Scene, Tape, Track
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.paragraph import marked_text
from repetend.kit.streams import stream_tape
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import FIELDS, PROMPT, Artist
from ..options import MIN_LENGTH, THRIFTY


class Bits(Chapter[Event, Written]):
    name = "bits"
    title = say("Bits")
    why = (
        say("A section is one pointer, or a whole run of literals, which then share one header."),
        say(
            "The decoder must know where a number ends. Every number is a sum of Fibonacci "
            "numbers with no two neighbours, so its bits never hold 11. A closing 1 makes the "
            "only 11."
        ),
        say("Small numbers get short codes, and there is no largest number."),
        say("Both sides are assumed to know the alphabet."),
    )
    main_events = (Weighed, WroteType)
    options = (MIN_LENGTH, THRIFTY)
    shown_locals = ("token", "before", "after", "cost", "instead", "pointer", "size")

    def prepare(self) -> None:
        self.b, self.thrifty = self.settings[MIN_LENGTH], self.settings[THRIFTY]
        self.artist = Artist(self.look, len(self.text))
        self.alphabet = sorted(set(self.text))
        self.plain_bits = len(self.text) * width(len(self.alphabet))

    def algorithm(self) -> Algorithm[Event]:
        return write_bits

    def steps(self) -> Metered[Event, Written]:
        tokens = yield from tokens_of(self.text, self.b)
        return (yield from write_bits(self.text, tokens, self.thrifty))

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "Tokens must become bits. The alphabet has {symbols}, so a literal takes {bits}. Is "
            "each pointer cheaper than its literals?",
            symbols=counts.symbols(len(self.alphabet)),
            bits=counts.bits(width(len(self.alphabet))),
        )
        return self.draw(sentence if self.text else PROMPT, Stream(), range(0), view)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Weighed):
            return self.weighed(event, view)
        stream, span, field = event.stream, event.span, event.stream.fields[-1]
        if isinstance(event, WroteType):
            return self.draw(_section(field, len(span)), stream, span, view)
        if isinstance(event, WroteLiteral):
            told = say(
                "The literal {symbol} is number {code} of the alphabet, so it is written {bits}.",
                symbol=self.artist.meaning(field, self.alphabet),
                code=field.value,
                bits=field.bits,
            )
            return self.draw(told, stream, span, view)
        told = passage(
            _as_a_sum(field, is_distance=isinstance(event, WroteDistance)),
            say("One bit for each Fibonacci number and a closing 1 give {bits}.", bits=field.bits),
        )
        return self.draw(told, stream, span, view, _worked_out(field))

    def weighed(self, event: Weighed, view: View) -> Scene:
        if event.cost < event.instead:
            verdict = say("It pays.")
        elif event.keep:
            verdict = say("It saves nothing, but it stays unless “Only if shorter” is on.")
        else:
            verdict = say("It saves nothing, so the literals replace it.")
        told = say(
            "{pointer} takes {bits}, and literals in its place would add {instead}.",
            pointer=self.artist.token(event.pointer),
            bits=counts.bits(event.cost),
            instead=event.instead,
        )
        bars = [Bar(say("pointer"), event.cost, mark="focus"), Bar(say("literals"), event.instead)]
        costs = Bars(title=say("Cost, in bits"), bars=bars)
        return self.draw(passage(told, verdict), Stream(), event.span, view, costs)

    def ending(self, result: Written, view: View) -> Scene:
        tokens, stream = result
        if not any(isinstance(token, Pointer) for token in tokens):
            moral = say("There is no pointer, so the header is all that differs.")
        elif stream.size < self.plain_bits:
            moral = say("Pointers pay here.")
        elif stream.size == self.plain_bits:
            moral = say("The headers cost just what the pointers save.")
        else:
            moral = say("The headers cost more than the pointers save.")
        sizes = say(
            "The stream has {bits}, where plain symbols would take {plain}.",
            bits=counts.bits(stream.size),
            plain=self.plain_bits,
        )
        return self.draw(passage(sizes, moral) if self.text else PROMPT, stream, range(0), view)

    def draw(
        self, sentence: Rich, stream: Stream, span: range, view: View, below: Panel | None = None
    ) -> Scene:
        top = stream_tape(
            stream.fields,
            None,
            lambda field: self.artist.meaning(field, self.alphabet),
            view,
            FIELDS,
            active=1 if span else 0,
        )
        top.empty = say("Nothing is written until the pointers are weighed.")
        text = marked_text(self.look, self.text, span, view, 14)
        text.weight = 1.2
        bars = [
            Bar(say("the stream"), stream.size, mark="focus"),
            Bar(say("plain symbols"), self.plain_bits),
        ]
        sizes = Bars(title=say("Size, in bits"), bars=bars)
        return Scene(sentence, [top, text, below or sizes], split=0.5)


def _section(kind: Field, size: int) -> str:
    if kind.value:
        return say_n(
            "A 1 starts a section: a pointer to {n} symbol.",
            "A 1 starts a section: a pointer to {n} symbols.",
            size,
        )
    return say_n(
        "A 0 starts a section: a run of {n} literal.",
        "A 0 starts a section: a run of {n} literals.",
        size,
    )


def _as_a_sum(field: Field, *, is_distance: bool) -> str:
    pairs = zip(field.bits[:-1], fibonacci_numbers(), strict=False)
    terms = [f"{term:,}" for bit, term in pairs if bit == "1"]
    if len(terms) == 1 and is_distance:
        return say("The distance, {number}, is a Fibonacci number.", number=field.value)
    if len(terms) == 1:
        return say("The length, {number}, is a Fibonacci number.", number=field.value)
    if is_distance:
        return say(
            "The distance, {number}, is {terms}.", number=field.value, terms=" + ".join(terms)
        )
    return say("The length, {number}, is {terms}.", number=field.value, terms=" + ".join(terms))


def _worked_out(field: Field) -> Tape:
    terms = [*map(str, islice(fibonacci_numbers(), len(field.bits) - 1)), say("end")]
    first = max(0, len(terms) - 8)
    names, digits = [], []
    for at in range(first, len(terms)):
        is_set = field.bits[at] == "1"
        names.append(
            Placed(f"term{at}", Cell(terms[at], "text", mark="" if is_set else "faint"), at)
        )
        digits.append(
            Placed(f"bit{at}", Cell(field.bits[at], mark="solid" if is_set else "", colour=0), at)
        )
    return Tape(
        title=say("{number} in the Fibonacci code", number=field.value),
        note=say("its last bits") if first else "",
        tracks=[Track("", names), Track("", digits)],
        columns=(first, max(len(terms), 6)),
    )
