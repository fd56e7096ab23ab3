"""The chapter that turns tokens into bits."""

from itertools import islice

from ...algorithms.bitstream import Field, fibonacci_numbers
from ...algorithms.pointers.stream import BitWriter, Event, FirstField, Weighed
from ...algorithms.work import Steps
from ...frames import Bar, Bars, Cell, Panel, Placed, Rich, Scene, Tape, Track
from ..kit.options import Switch
from ..kit.paragraph import Stretch, paragraph
from ..kit.prose import counted
from ..kit.streams import stream_tape
from ..kit.view import View, columns_that_fit
from .drawing import MIN_LENGTH, PROMPT, PointerChapter

THRIFTY = Switch("thrifty", "Only if shorter", "keep a pointer only where it takes fewer bits")


class Bits(PointerChapter[Event, BitWriter]):
    name = "bits"
    title = "Bits"
    pseudocode = {
        "weigh": "Weigh each pointer against its literals",
        "type": "For each section: 0 for literals, 1 for a pointer",
        "length": "  its length, in the Fibonacci code",
        "literal": "  then its literals, at a fixed width,",
        "distance": "  or its distance, in the Fibonacci code",
        "done": "The sections, end to end, are the stream",
    }
    why = (
        "A section is one pointer, or a whole run of literals, which then share one header.",
        "The decoder must know where a number ends. Every number is a sum of Fibonacci numbers "
        "with no two neighbours, so its bits never hold 11. A closing 1 makes the only 11.",
        "Small numbers get short codes, and there is no largest number.",
        "Both sides are assumed to know the alphabet.",
    )
    main_events = (Weighed, FirstField)
    options = (MIN_LENGTH, THRIFTY)

    def prepare(self) -> None:
        self.writer = BitWriter(self.text, self.b, thrifty=self.settings[THRIFTY])
        self.alphabet = list(self.writer.codes)

    def steps(self) -> Steps[Event, BitWriter]:
        return self.writer.write()

    def opening(self, view: View) -> Scene:
        sentence = (
            f"Tokens must become bits. The alphabet has {counted(len(self.alphabet), 'symbol')}, "
            "so a literal "
            f"takes {counted(self.writer.symbol_bits, 'bit')}. Is each pointer cheaper than its "
            "literals?"
        )
        return self.draw("weigh", sentence if self.text else PROMPT, range(0), self.sizes(), view)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Weighed):
            return self.weighed(event, view)
        span = self.writer.span
        below: Panel = self.sizes()
        if event.label == "type":
            told: Rich = (
                f"A {event.bits} starts a section: "
                f"{'a pointer to' if event.value else 'a run of'} "
                f"{counted(len(span), 'symbol' if event.value else 'literal')}."
            )
        elif event.label == "literal":
            told = (
                "The literal ",
                self.meaning(event, self.alphabet),
                f" is number {event.value:,} of the alphabet, so it is written {event.bits}.",
            )
        else:
            terms = [
                str(term)
                for bit, term in zip(event.bits[:-1], fibonacci_numbers(), strict=False)
                if bit == "1"
            ]
            made = f"is {' + '.join(terms)}" if terms[1:] else "is a Fibonacci number"
            told = (
                f"The {event.label}, {event.value:,}, {made}. One bit for each Fibonacci number "
                f"and a closing 1 give {event.bits}."
            )
            below = self.worked_out(event)
        return self.draw(event.label, told, span, below, view)

    def weighed(self, event: Weighed, view: View) -> Scene:
        verdict = "It pays." if event.cost < event.as_literals else "It saves nothing"
        if event.cost >= event.as_literals:
            verdict += (
                ", but it stays unless “Only if shorter” is on."
                if event.is_kept
                else ", so the literals replace it."
            )
        told = (
            self.token(event.pointer),
            f" takes {event.cost} bits, and literals in its place would add "
            f"{event.as_literals:,}. {verdict}",
        )
        bars = [Bar("pointer", event.cost, mark="focus"), Bar("literals", event.as_literals)]
        span = range(event.position, event.position + event.pointer.length)
        return self.draw("weigh", told, span, Bars(title="Cost, in bits", bars=bars), view)

    def worked_out(self, field: Field) -> Tape:
        terms = [*map(str, islice(fibonacci_numbers(), len(field.bits) - 1)), "end"]
        first = max(0, len(terms) - 8)
        shown = range(first, len(terms))
        return Tape(
            title=f"{field.value:,} in the Fibonacci code",
            note="its last bits" * bool(first),
            tracks=[
                Track(
                    "",
                    [
                        Placed(
                            f"term{at}",
                            Cell(terms[at], "text", mark="" if field.bits[at] == "1" else "faint"),
                            at,
                        )
                        for at in shown
                    ],
                ),
                Track(
                    "",
                    [
                        Placed(
                            f"bit{at}",
                            Cell(
                                field.bits[at],
                                mark="solid" if field.bits[at] == "1" else "",
                                colour=0,
                            ),
                            at,
                        )
                        for at in shown
                    ],
                ),
            ],
            columns=(first, max(len(terms), 6)),
        )

    def sizes(self) -> Bars:
        fields, plain = self.writer.fields, len(self.text) * self.writer.symbol_bits
        written = fields[-1].start + len(fields[-1].bits) if fields else 0
        return Bars(
            title="Size, in bits",
            bars=[Bar("the stream", written, mark="focus"), Bar("plain symbols", plain)],
        )

    def ending(self, result: BitWriter, view: View) -> Scene:
        self.writer = result
        size, plain = len(result.bits()), len(self.text) * result.symbol_bits
        moral = (
            "Pointers pay here."
            if size < plain
            else "The headers cost more than the pointers save."
        )
        sentence = (
            f"The stream has {counted(size, 'bit')}, where plain symbols would take "
            f"{plain:,}. {moral}"
        )
        return self.draw("done", sentence if self.text else PROMPT, range(0), self.sizes(), view)

    def draw(self, line: str, sentence: Rich, span: range, below: Panel, view: View) -> Scene:
        stream = stream_tape(
            self.writer.fields,
            None,
            lambda field: self.meaning(field, self.alphabet),
            view,
            active=line != "done",
        )
        stream.empty = "Nothing is written until the pointers are weighed."
        stretches: list[Stretch] = [(span.start, span.stop - 1, "focus", None)]
        text = paragraph(
            "The text",
            len(self.text),
            lambda at: (str(at), self.look.cell(self.text[at])),
            view,
            focus=span.start,
            stretches=stretches,
            shape=(4, columns_that_fit(self.text, span.start, 14)),
        )
        text.weight = 1.2
        return Scene(sentence, line, [stream, text, below], split=0.5)
