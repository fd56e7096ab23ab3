"""The chapter in which the real decoder reads the real stream."""

import math

from repetend.engines.bitstream import Field, packed, width
from repetend.engines.extensible.patterns import DASH
from repetend.engines.standard import standard_bits
from repetend.engines.substitute.roundtrip import RoundTrip
from repetend.engines.substitute.stream import Event, Inserted
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Cell, Note, Notes, Rich, Scene, Tape
from repetend.kit.budgets import partial
from repetend.kit.chapter import Chapter
from repetend.kit.options import Integer
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.prose import counted
from repetend.kit.streams import stream_tape
from repetend.kit.view import View, columns_that_fit
from repetend.lessons.extensible.drawing import named

from .options import BUDGET, LOSSLESS, MAX_LOSS, QUIET, SCHEME, substitution

CUT = Integer(
    "cut", "Bits cut off", "damage the stream by dropping its last bits", 0, 10**6, default="0"
)
LINES = {
    "phases + 1": "phases",
    "length + 1": "text",
    "symbol": "text",
    "flag": "text",
    "motif size": "motif",
    "item": "motif",
    "count": "place",
    "position": "place",
    "pointer": "place",
}


class Decode(Chapter[Event, RoundTrip]):
    name = "decode"
    title = "Decode"
    pseudocode = {
        "phases": "Read the number of phases",
        "text": "Read the symbols that were left",
        "motif": "Read each motif (in a list, the last first)",
        "place": "For each position or pointer:",
        "gaps": "  read its dashes' lengths, and any gap symbols",
        "insert": "  put the motif back",
        "done": "The text is rebuilt, but for what was lost",
    }
    why = (
        "In the list scheme each phase cut its motif out of what the one before left. Undoing "
        "them in reverse order makes every position right again.",
        "In the dictionary scheme the motifs come first, and a flag tells a pointer from a symbol.",
        "G counts fractions of bits and no field that says how long another is. A real stream "
        "must round up and delimit its numbers, here by the Fibonacci code, which ends in 11.",
        "The decoder is assumed to know the alphabet and the options.",
    )
    main_events = (Inserted,)
    options = (SCHEME, LOSSLESS, CUT)
    quiet_options = (MAX_LOSS, *QUIET)
    shown_locals = ("label", "size", "position")

    def prepare(self) -> None:
        self.trip = RoundTrip(
            substitution(self.text, self.look.unit, self.settings), self.settings[CUT]
        )

    def steps(self) -> Metered[Event, RoundTrip]:
        return self.trip.there_and_back()

    def opening(self, view: View) -> Scene:
        sentence = (
            "The text is compressed into a stream of bits. The decoder gets only those bits, "
            "the alphabet and the options."
        )
        return self.draw("phases", sentence, view)

    def meaning(self, field: Field) -> Cell:
        items: list[str | int] = [*self.trip.run.scheme.alphabet, 1, DASH]
        if field.label in ("symbol", "gap symbol", "item"):
            item = items[field.value]
            return self.look.cell(item) if isinstance(item, str) else named(self.look, [item])
        value = field.value + {"+": -1, "−": 1}.get(field.label[-3], 0) + (field.label == "pointer")
        return Cell(f"{value:,}", "text")

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Inserted):
            lost = self.trip.decoder.text[event.start : event.stop].count(None)
            sentence = f"The motif goes back in at position {event.start:,}."
            sentence += (
                f" Its gaps hid {counted(lost, 'symbol')}, which nothing can bring back."
                * bool(lost)
            )
            return self.draw("insert", sentence, view, event)
        value = self.meaning(event)
        said: dict[str, Rich] = {
            "phases + 1": (
                f"code {event.value:,}, one more than the number of phases, ",
                value,
                ". The closing 11 ends a number.",
            ),
            "length + 1": (
                f"code {event.value:,}, one more than the ",
                value,
                " left after the last phase.",
            ),
            "symbol": ("are the symbol ", value, ", which no motif covered."),
            "flag": f"say that a {'pointer' if event.value else 'plain symbol'} comes next.",
            "motif size": ("say that a motif of ", value, " letters, dots and dashes follows."),
            "item": ("add ", value, " to the motif."),
            "count": ("say that this motif was cut out ", value, " times."),
            "position": ("give the position of the next occurrence, ", value, "."),
            "pointer": ("point at motif ", value, " of the dictionary."),
            "dash − 1": ("say that here the dash stretches over ", value, "."),
            "gap symbol": ("fill a gap with ", value, ", so it is not lost."),
        }
        return self.draw(
            LINES.get(event.label, "gaps"), (f"The bits {event.bits} ", said[event.label]), view
        )

    def draw(
        self, line: str, sentence: Rich, view: View, inserted: Inserted | None = None
    ) -> Scene:
        decoder = self.trip.decoder
        stream = stream_tape(
            decoder.fields, decoder.reader.bits, self.meaning, view, active=inserted is None
        )
        stream.empty = "Step on, and the text is compressed."
        motifs = [
            Note((f"{at + 1}. ", named(self.look, items, 26)))
            for at, items in enumerate(decoder.motifs)
            if items and at >= len(decoder.motifs) - 2
        ]
        return Scene(
            sentence,
            [stream, self.rebuilt(view, inserted)],
            Notes(title="Motifs read", notes=motifs),
            0.45,
        )

    def rebuilt(self, view: View, inserted: Inserted | None = None) -> Tape:
        text = self.trip.decoder.text
        stretches: list[Stretch] = (
            [(inserted.start, inserted.stop - 1, "focus", None)] if inserted else []
        )

        def cell_at(at: int) -> tuple[str, Cell]:
            symbol = text[at]
            # Counting from the end lets what follows an insertion slide along.
            name = (
                f"{len(text) - at}"
                if self.settings[SCHEME] == "list" and self.trip.decoder.motifs
                else f"at{at}"
            )
            return name, Cell("?", mark="bad") if symbol is None else self.look.cell(symbol)

        shape = paragraph_shape(len(self.text), columns_that_fit(self.text, 0))
        focus = (
            inserted.start
            if inserted
            else len(text) * (not self.trip.decoder.motifs or self.settings[SCHEME] != "list")
        )
        return paragraph(
            "The rebuilt text",
            len(text),
            cell_at,
            view,
            key="rebuilt",
            focus=focus,
            stretches=stretches,
            shape=shape,
        )

    def ending(self, result: RoundTrip, view: View) -> Scene:
        self.trip, run, decoder = result, result.run, result.decoder
        if decoder.failure:
            scene = self.draw(
                "done",
                f"The decoder stops, with {counted(len(decoder.text), 'symbol')} rebuilt.",
                view,
            )
            return Scene(
                scene.sentence,
                scene.pictures,
                scene.status,
                scene.split,
                decoder.failure,
            )
        size, symbols = len(result.bits), len(run.scheme.alphabet)
        unrounded = len(self.text) * (math.log2(max(1, symbols)) + bool(run.scheme.dictionary_size))
        estimate = round(unrounded - math.fsum(phase.motif.gain for phase in run.phases))
        bars = [
            Bar("plain symbols", len(self.text) * width(symbols)),
            Bar("estimate, by G", estimate),
            Bar("the real stream", size, mark="focus"),
            *(
                Bar(f"then {name}", bits)
                for name, bits in standard_bits(packed(result.bits)).items()
            ),
        ]
        sentence = (
            "" if run.complete else partial(self.settings[BUDGET]),
            f"The text is back, with {counted(decoder.text.count(None), 'symbol')} lost. "
            f"The gains G promised {estimate:,} bits, and the real stream has {size:,}.",
        )
        return Scene(
            sentence,
            [self.rebuilt(view), Bars(title="Sizes, in bits", bars=bars)],
            split=0.48,
        )
