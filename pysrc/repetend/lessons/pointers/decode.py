"""The chapter that rebuilds the text."""

from dataclasses import replace

from ...algorithms.bitstream import Field
from ...algorithms.pointers.decoder import Copied, Decoder, Event, Pointed, Wrote
from ...algorithms.pointers.encoder import Pointer
from ...algorithms.work import Steps
from ...frames import Mark, Rich, Scene
from ..kit.options import Binary, Choice
from ..kit.prose import counted
from ..kit.streams import stream_tape
from ..kit.view import View
from .drawing import MIN_LENGTH, PointerChapter

SOURCE = Choice(
    "from",
    "From",
    "decode tokens or bits",
    (("tokens", "tokens"), ("bits", "bits")),
    default="tokens",
)
OWN_BITS = Binary(
    "bits", "Your bits", "bits to decode, over the alphabet of the text", per_input=True
)


class Decode(PointerChapter[Event, Decoder]):
    name = "decode"
    title = "Decode"
    pseudocode = {
        "read": "Read the next token, or section of bits:",
        "literal": "  a literal: write it",
        "pointer": "  a pointer: for each of its symbols,",
        "copy": "    copy the one that lies its distance back",
        "done": "The text is rebuilt",
    }
    why = (
        "The decoder searches for nothing. It only copies, so it is much faster than the encoder.",
        "It copies one symbol at a time. If a pointer is longer than its distance, the symbols "
        "that it has just written become the ones that it reads.",
        "Almost any bits decode to something. They fail only if they stop inside a section, name "
        "a symbol that does not exist, or point before the start.",
    )
    main_events = (Wrote, Pointed)
    options = (MIN_LENGTH, SOURCE, OWN_BITS)

    def prepare(self) -> None:
        self.own = self.settings[OWN_BITS]
        self.by_bits = bool(self.own) or self.settings[SOURCE] == "bits"
        self.decoder = Decoder(sorted(set(self.text)) or "01")

    def steps(self) -> Steps[Event, Decoder]:
        if self.own:
            return self.decoder.from_bits(self.own)
        return self.decoder.round_trip(self.text, self.b, by_bits=self.by_bits)

    def progress(self) -> float:
        return (
            self.decoder.reader.position / len(self.own)
            if self.own
            else len(self.decoder.text) / max(1, len(self.text))
        )

    def opening(self, view: View) -> Scene:
        sentence = (
            f"The decoder gets only the {'bits' if self.by_bits else 'tokens'}, and rebuilds the "
            "text from left to right. You can also type bits of your own."
        )
        if self.own:
            sentence = (
                f"Your {counted(len(self.own), 'bit')} will be decoded over the alphabet of the "
                "text in the box."
            )
        return self.draw("read", sentence, view, 0)

    def scene(self, event: Event, view: View) -> Scene:
        text = self.decoder.text
        if isinstance(event, Field):
            meant = (
                f"a {'pointer' if event.value else 'run of literals'}"
                if event.label == "type"
                else f"a length of {event.value:,}"
            )
            return self.draw("read", f"The next field, {event.bits}, means {meant}.", view, 0)
        if isinstance(event, Pointed):
            pointer = event.pointer
            told: Rich = (
                "The pointer ",
                self.token(pointer),
                f" says: go back {pointer.distance:,}, to position "
                f"{len(text) - pointer.distance:,}, and copy {counted(pointer.length, 'symbol')}.",
            )
            return self.draw("pointer", told, view, 0)
        symbol = self.look.cell(text[-1])
        if isinstance(event, Copied):
            pointer, source = event.pointer, len(text) - 1 - event.pointer.distance
            own = " This same pointer wrote it a moment ago." * (event.done > pointer.distance)
            told = (
                f"Symbol {event.done:,} of {pointer.length:,}: copy ",
                symbol,
                f" from position {source:,}.{own}",
            )
            return self.draw("copy", told, view, 1, Pointer(pointer.distance, 1))
        return self.draw("literal", ("The literal ", symbol, " is written as it is."), view, 1)

    def ending(self, result: Decoder, view: View) -> Scene:
        self.decoder, size = result, counted(len(result.text), "symbol")
        sentence = (
            f"Your bits decode to {size}."
            if self.own
            else f"The text is back: {size}, with nothing lost."
        )
        if result.failure:
            sentence = f"The bits decode as far as {size}, and then they fail."
        return replace(self.draw("done", sentence, view, 0), problem=result.failure)

    def draw(
        self, line: str, sentence: Rich, view: View, fresh: int, copy: Pointer | None = None
    ) -> Scene:
        decoder = self.decoder
        copies: list[tuple[Pointer, Mark]] = [(copy, "focus")] if copy else []
        top = self.arcs(decoder.text, len(decoder.text) - fresh, copies, view, fresh)
        top = replace(
            top,
            title="The rebuilt text",
            tracks=top.tracks[:1],
            arcs=[replace(arc, id="copy", label="") for arc in top.arcs],
        )
        if self.by_bits:
            below = stream_tape(
                decoder.fields,
                decoder.reader.bits or self.own,
                lambda field: self.meaning(field, decoder.alphabet),
                view,
            )
        else:
            below = self.tokens(decoder.tokens, view, decoder.tokens_read - 1, decoder.tokens_read)
        return Scene(sentence, line, [top, below], split=0.5)
