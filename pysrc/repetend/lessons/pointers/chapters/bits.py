"""The chapter that turns tokens into bits."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.bits import Field, Stream, fibonacci, fixed, width
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.pointers.stream import (
    Event,
    Weighed,
    Written,
    WroteDistance,
    WroteLength,
    WroteLiteral,
    WroteType,
    run_bits,
    write_bits,
)
from repetend.engines.pointers.search import tokens_of
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Panel, Question, Rich, Row, Scene, Table
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.paragraph import marked_text
from repetend.kit.streams import stream_tape
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import FIELDS, PROMPT, Artist, fibonacci_tape, section_layout
from ..examples import PAYING
from ..narration import fibonacci_working, sum_of, terms_of
from ..options import MIN_LENGTH, THRIFTY
from ..questions.codes import how_many_bits, which_code

CODES_SHOWN = 8


class Bits(Chapter[Event, Written]):
    name = "bits"
    title = say("Bits")
    about = (
        say(
            "How many bits do the tokens really take? First each pointer is weighed against the "
            "literals that could replace it. Then the stream is written, section by section. "
            "Watch how each length and distance gets its Fibonacci code."
        ),
    )
    why = (
        say(
            "A section is one pointer, or a whole run of literals. Its literals then share "
            "one type bit and one length."
        ),
        say(
            "The decoder must know where a number ends. Every number is a sum of Fibonacci "
            "numbers with no two neighbours, so its bits never hold 11. A closing 1 makes the "
            "only 11."
        ),
        say("Small numbers get short codes, and there is no largest number."),
        say("Both sides are assumed to know the alphabet."),
    )
    main_events = (Weighed, WroteType)
    asked_events = (Weighed, WroteLength, WroteDistance)
    options = (MIN_LENGTH, THRIFTY)
    leading_examples = (PAYING,)
    shown_locals = ("token", "before", "after", "cost", "instead", "pointer", "size")

    def prepare(self) -> None:
        self.b, self.thrifty = self.settings[MIN_LENGTH], self.settings[THRIFTY]
        self.artist = Artist(self.look, len(self.text))
        self.alphabet = sorted(set(self.text))
        self.width = width(len(self.alphabet))
        self.plain_bits = len(self.text) * self.width

    def algorithm(self) -> Algorithm[Event]:
        return write_bits

    def steps(self) -> Metered[Event, Written]:
        tokens = yield from tokens_of(self.text, self.b)
        return (yield from write_bits(self.text, tokens, self.thrifty))

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "The tokens must become bits, in sections of the two kinds above. The alphabet has "
            "{symbols}, so each literal takes {bits}.",
            symbols=counts.symbols(len(self.alphabet)),
            bits=counts.bits(self.width),
        )
        told = sentence if self.text else PROMPT
        return self.draw(told, section_layout(), range(0), view, self.codes())

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Weighed):
            return self.weighed(event, view)
        stream, span, field = event.stream, event.span, event.stream.fields[-1]
        top = self.tape(stream.fields, view, active=1)
        if isinstance(event, WroteType):
            return self.draw(_section(field, len(span)), top, span, view, self.sizes(stream))
        if isinstance(event, WroteLiteral):
            told = say(
                "The literal {symbol} is number {code} in the sorted alphabet, counting from 0. "
                "In binary that is {bits}.",
                symbol=self.artist.meaning(field, self.alphabet),
                code=field.value,
                bits=field.bits,
            )
            return self.draw(told, top, span, view, self.codes(field.value))
        told = passage(
            _as_a_sum(field.value, is_distance=isinstance(event, WroteDistance)),
            say("A 1 under each number used, and a closing 1, give {bits}.", bits=field.bits),
        )
        scene = self.draw(told, top, span, view, fibonacci_tape(field.value))
        return replace(scene, working=list(fibonacci_working(field.value)))

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Weighed):
            return how_many_bits(event.pointer, self.artist.token(event.pointer))
        *earlier, field = event.stream.fields
        told = say("Next comes this section's length, {number}.", number=field.value)
        if isinstance(event, WroteDistance):
            told = say("Next comes this pointer's distance, {number}.", number=field.value)
        return which_code(field.value, told, self.tape(earlier, View(), active=0))

    def weighed(self, event: Weighed, view: View) -> Scene:
        if event.cost < event.instead:
            verdict = say("So the pointer pays.")
        elif event.keep:
            verdict = say("It saves nothing, but we keep it, since “Only if shorter” is off.")
        else:
            verdict = say("It saves nothing, so the literals replace it.")
        beside = sum(run_bits(literals, self.width) for literals in event.beside)
        told = say(
            "{pointer} takes {bits}. Without it, the literals here would take {joined} bits, not "
            "{beside}, which is {instead} more.",
            pointer=self.artist.token(event.pointer),
            bits=counts.bits(event.cost),
            joined=beside + event.instead,
            beside=beside,
            instead=event.instead,
        )
        bars = [
            Bar(say("the pointer"), event.cost, mark="focus"),
            Bar(say("more literals"), event.instead),
        ]
        costs = Bars(title=say("What each choice adds, in bits"), bars=bars)
        scene = self.draw(passage(told, verdict), self.both_ways(event), event.span, view, costs)
        working = [
            say("Every section begins with 1 bit for its type, and then its length."),
            *(
                say(
                    "The Fibonacci code of {number} is {code}, which has {bits}.",
                    number=number,
                    code=fibonacci(number),
                    bits=counts.bits(len(fibonacci(number))),
                )
                for number in sorted({*event.pointer, *event.beside, _joined(event)} - {0})
            ),
        ]
        return replace(scene, working=working)

    def both_ways(self, event: Weighed) -> Table:
        def literals(name: str, way: str, n: int) -> Row:
            what = counts.literals(n)
            parts = [str(len(fibonacci(n))), f"{n:,} × {self.width}"]
            return Row(name, [way, what, "1", *parts, f"{run_bits(n, self.width):,}"])

        (before, after), (distance, length) = event.beside, event.pointer
        kept, name = say("With the pointer"), self.artist.token(event.pointer)
        parts = [str(len(fibonacci(number))) for number in (length, distance)]
        rows = [
            Row("pointer", ["" if before else kept, name, "1", *parts, str(event.cost)], "focus")
        ]
        if before:
            rows.insert(0, literals("before", kept, before))
        if after:
            rows.append(literals("after", "", after))
        return Table(
            title=say("Two ways to write this part, counted in bits"),
            head=[
                "",
                say("Section"),
                say("Type's bit"),
                say("+ Length's code"),
                say("+ Literals or distance"),
                say("= Bits"),
            ],
            rows=[*rows, literals("joined", say("Without it"), _joined(event))],
            align="lLrrrr",
            height=4,
        )

    def ending(self, result: Written, view: View) -> Scene:
        tokens, stream = result
        if not any(isinstance(token, Pointer) for token in tokens):
            moral = say("There is no pointer, so the type and the length are all that differ.")
        elif stream.size < self.plain_bits:
            moral = say("Pointers pay here.")
        elif stream.size == self.plain_bits:
            moral = say("Describing the sections costs just what the pointers save.")
        else:
            moral = say("The types, lengths and distances cost more than the pointers save.")
        sizes = say(
            "The stream has {bits}, where the fixed-length code alone would take {plain}.",
            bits=counts.bits(stream.size),
            plain=self.plain_bits,
        )
        told, top = passage(sizes, moral), self.tape(stream.fields, view, active=0)
        scene = self.draw(told if self.text else PROMPT, top, range(0), view, self.sizes(stream))
        return replace(scene, working=self.totals(stream))

    def totals(self, stream: Stream) -> list[str]:
        spent = dict.fromkeys(FIELDS, 0)
        for field in stream.fields:
            spent[field.label] += len(field.bits)
        return [
            say(
                "The stream: {types} for types + {lengths} for lengths + {distances} for "
                "distances + {literals} for literals = {bits}.",
                types=spent["type"],
                lengths=spent["length"],
                distances=spent["distance"],
                literals=spent["literal"],
                bits=counts.bits(stream.size),
            ),
            say(
                "The fixed-length code alone: {symbols} × {each} = {bits}.",
                symbols=counts.symbols(len(self.text)),
                each=counts.bits(self.width),
                bits=counts.bits(self.plain_bits),
            ),
        ]

    def tape(self, fields: Sequence[Field], view: View, active: int) -> Panel:
        return stream_tape(
            fields,
            None,
            lambda field: self.artist.meaning(field, self.alphabet),
            view,
            FIELDS,
            active=active,
        )

    def codes(self, focus: int = -1) -> Table:
        first = max(0, focus) // CODES_SHOWN * CODES_SHOWN
        shown = range(len(self.alphabet))[first : first + CODES_SHOWN]
        is_part = len(shown) < len(self.alphabet)
        return Table(
            title=say("Part of the fixed-length code") if is_part else say("The fixed-length code"),
            rows=[
                Row(
                    str(at),
                    [self.look.cell(self.alphabet[at]), fixed(at, self.width)],
                    "focus" if at == focus else "",
                )
                for at in shown
            ],
            align="lL",
            lanes=2 if len(shown) > CODES_SHOWN // 2 else 1,
            height=CODES_SHOWN // 2,
            empty=say("There are no symbols."),
        )

    def sizes(self, stream: Stream) -> Bars:
        bars = [
            Bar(say("the stream"), stream.size, mark="focus"),
            Bar(say("fixed-length code"), self.plain_bits),
        ]
        return Bars(title=say("Size, in bits"), bars=bars)

    def draw(self, sentence: Rich, top: Panel, span: range, view: View, below: Panel) -> Scene:
        text = marked_text(self.look, self.text, span, view, 14)
        text.weight = 1.2
        return Scene(sentence, [top, text, below], split=0.5)


def _joined(event: Weighed) -> int:
    return sum(event.beside) + len(event.span)


def _section(kind: Field, size: int) -> str:
    if kind.value:
        return say_n(
            "A new section begins. Its type bit is 1, because it is a pointer that copies {n} "
            "symbol.",
            "A new section begins. Its type bit is 1, because it is a pointer that copies {n} "
            "symbols.",
            size,
        )
    return say_n(
        "A new section begins. Its type bit is 0, because it is a run of {n} literal.",
        "A new section begins. Its type bit is 0, because it is a run of {n} literals.",
        size,
    )


def _as_a_sum(number: int, *, is_distance: bool) -> str:
    is_single, terms = len(terms_of(number)) == 1, sum_of(number)
    if is_single and is_distance:
        return say("The distance, {number}, is itself a Fibonacci number.", number=number)
    if is_single:
        return say("The length, {number}, is itself a Fibonacci number.", number=number)
    if is_distance:
        return say(
            "In Fibonacci numbers, the distance {number} is {terms}.", number=number, terms=terms
        )
    return say("In Fibonacci numbers, the length {number} is {terms}.", number=number, terms=terms)
