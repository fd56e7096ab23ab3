"""The chapter in which the real decoder reads the real stream."""

import random
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from repetend.algorithms.bit_reader import BadBitsError, BitReader
from repetend.algorithms.extensible.patterns import Item
from repetend.algorithms.substitute.decoder import (
    Event,
    Inserted,
    ReadItem,
    ReadLength,
    ReadPosition,
    ReadSymbol,
    Symbols,
    decoder_for,
)
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.phases import Compression
from repetend.api.substitute import packed
from repetend.api.texts import separator
from repetend.engines.substitute.greedy import compressed_once
from repetend.engines.work import Metered, Work
from repetend.frames import Cell, Note, Notes, Question, Rich, Scene, Tape
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.extensible import named
from repetend.kit.paragraph import paragraph, paragraph_shape
from repetend.kit.streams import stream_tape, why_unreadable
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say

from ..drawing.stream import FIELDS, Estimate, codes, meaning, rebuilt_cell, sizes
from ..examples import GREY_DAY, invent_to_decode
from ..narration import phases
from ..narration.fields import bits_by_field, field_read, field_worked
from ..options import BUDGET, CUT, LOSSLESS, MAX_LOSS, PACK, QUIET, SCHEME, scheme_for
from ..questions.fields import which_length, which_position


@dataclass
class Received:
    """What the decoder is given, and what it has made of it so far."""

    reader: BitReader
    text: Symbols = field(default_factory=list)
    motifs: list[list[Item]] = field(default_factory=list)


@dataclass(frozen=True)
class Outcome:
    run: Compression
    received: Received
    failure: BadBitsError | None


class Decode(Chapter[Event, Outcome]):
    name = "decode"
    title = say("Decode")
    about = (
        say(
            "How does the text come back from nothing but bits? The decoder reads one field at a "
            "time, and undoes the last phase first. Watch the positions: they take more bits as "
            "the text grows. At the end, set the real size beside the one that G foretold. "
            "“Bits cut off” damages the stream, to show how the decoder fails."
        ),
    )
    why = (
        say(
            "In the list scheme each phase cut its motif out of what the one before left. Undoing "
            "them in reverse order makes every position right again."
        ),
        say(
            "In the dictionary scheme the motifs come first, and a flag tells a pointer from a "
            "symbol."
        ),
        say(
            "G counts fractions of bits. It charges log |m| for a motif's size, and in a list log "
            "f for its count, but nothing to show where a number ends. A real stream must round "
            "up and mark where each number ends, here by the Fibonacci code, which ends in 11."
        ),
        say(
            "The symbols that no motif covered can still be packed by zlib, bz2 or lzma, which get "
            "them as bytes. Each adds bytes of its own, so this pays only on a long text."
        ),
        say("The decoder is assumed to know the alphabet and the options."),
    )
    main_events = (Inserted,)
    asked_events = (ReadLength, ReadPosition)
    inputs_to_try = 6
    options = (SCHEME, LOSSLESS, PACK, CUT)
    quiet_options = (MAX_LOSS, *QUIET, BUDGET)
    leading_examples = (
        replace(
            GREY_DAY,
            watch=say("The short motif of phase 2 goes back first. Then the days go in round it."),
        ),
    )
    shown_locals = ("phases", "length", "size", "count", "position", "is_pointer", "hidden")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_to_decode(dice)

    def prepare(self) -> None:
        self.scheme = scheme_for(self.text, self.settings, separator(self.input))
        self.decode = decoder_for(self.scheme)
        self.received = Received(BitReader(""))

    def algorithm(self) -> Algorithm[Event]:
        return self.decode

    def receive(self) -> Work[Compression]:
        run = yield from compressed_once(self.text, self.scheme, self.settings[BUDGET])
        self.received = Received(BitReader(encode(run)[: -self.settings[CUT] or None]))
        return run

    def steps(self) -> Metered[Event, None]:
        yield from self.receive()
        with suppress(BadBitsError):  # The last step says why.
            yield from self.decode(self.received.reader, self.scheme)

    def shortcut(self) -> Work[Outcome]:
        run = yield from self.receive()
        try:
            for event in self.decode(self.received.reader, self.scheme):
                self.follow(event)
        except BadBitsError as failure:
            return Outcome(run, self.received, failure)
        return Outcome(run, self.received, None)

    def follow(self, event: Event) -> None:
        if isinstance(event, ReadSymbol | Inserted):
            self.received.text = event.text
        elif isinstance(event, ReadItem) and len(event.motif) == 1:
            self.received.motifs.append(event.motif)  # The decoder adds the other items.

    def opening(self, view: View) -> Scene:
        sentence = say(
            "The text is compressed into a stream of bits. The decoder gets only those bits, the "
            "alphabet and the options."
        )
        scene = self.draw(sentence, self.received, view)
        stream = replace(
            self.stream(self.received, view), empty=say("Step on, and the text is compressed.")
        )
        return replace(scene, pictures=[stream, *scene.pictures[1:]])

    def scene(self, event: Event, view: View) -> Scene:
        if not isinstance(event, Inserted):
            last, size = self.received.reader.fields[-1], len(self.received.text)
            read = field_read(last, meaning(self.look, self.scheme, last), size)
            scene = self.draw(read, self.received, view)
            return replace(scene, working=field_worked(last, self.scheme, size))
        told = say("The motif goes in at position {position}.", position=event.start)
        if lost := event.text[event.start : event.start + event.size].count(None):
            hidden = say(
                "Its gaps hid {symbols}, which nothing can bring back.",
                symbols=counts.symbols(lost),
            )
            told = passage(told, hidden)
        return self.draw(told, self.received, view, event)

    def question(self, event: Event) -> Question | None:
        reader = self.received.reader
        if isinstance(event, ReadPosition):
            return which_position(self.look, reader, self.received.text, self.received.motifs[-1])
        return which_length(self.look, reader, self.scheme)

    def ending(self, outcome: Outcome, view: View) -> Scene:
        run, received = outcome.run, outcome.received
        if outcome.failure:
            rebuilt = counts.symbols(len(received.text))
            stopped = say("The decoder stops, with {symbols} rebuilt.", symbols=rebuilt)
            problem = why_unreadable(outcome.failure, FIELDS)
            return replace(self.draw(stopped, received, view), problem=problem)
        if lost := received.text.count(None):
            back = say("The text is back, with {symbols} lost.", symbols=counts.symbols(lost))
        else:
            back = say("The text is back, with nothing lost.")
        estimate, bits = Estimate.of(run), received.reader.bits
        figures = say(
            "G foretold {bits} less gains of {gains}, which is {estimate}. The real stream has "
            "{real}.",
            bits=counts.bits(estimate.text),
            gains=estimate.gains,
            estimate=estimate.stream,
            real=len(bits),
        )
        packing = phases.packed(packed(bits, run.scheme), len(bits)) if self.settings[PACK] else ""
        sentence = passage(phases.caveat(run, self.settings[BUDGET]), back, figures, packing)
        if run.scheme.dictionary_size:
            each = say("G counts log Σ + 1 bits for each symbol, with its flag.")
        else:
            each = say("G counts log Σ bits for each symbol.")
        whole = say(
            "With n = {n} and Σ = {sigma}, that is {bits}.",
            n=len(run.source),
            sigma=len(run.scheme.alphabet),
            bits=counts.bits(estimate.text),
        )
        return Scene(
            sentence,
            [self.rebuilt(received, view), sizes(run, bits)],
            split=0.48,
            working=[passage(each, whole), bits_by_field(received.reader.fields, FIELDS)],
        )

    def draw(
        self, sentence: Rich, received: Received, view: View, inserted: Inserted | None = None
    ) -> Scene:
        motifs = [
            Note(say("{number}. {motif}", number=number, motif=named(self.look, items, 26)))
            for number, items in list(enumerate(received.motifs, 1))[-2:]
        ]
        fields = received.reader.fields
        table = codes(self.look, self.scheme, fields[-1] if fields and not inserted else None)
        key = Note([[*row.cells, "  "] for row in table.rows])
        pictures = [self.stream(received, view, inserted), self.rebuilt(received, view, inserted)]
        status = Notes(title=say("The codes, and the motifs read"), notes=[key, *motifs])
        return Scene(sentence, pictures, status, 0.45)

    def stream(self, received: Received, view: View, inserted: Inserted | None = None) -> Tape:
        reader, means = received.reader, partial(meaning, self.look, self.scheme)
        return stream_tape(
            reader.fields, reader.bits, means, view, FIELDS, active=0 if inserted else 1
        )

    def rebuilt(self, received: Received, view: View, inserted: Inserted | None = None) -> Tape:
        text = received.text
        is_inserting = bool(received.motifs) and not self.scheme.dictionary_size

        def cell_at(at: int) -> tuple[str, Cell]:
            # Counting from the end lets what follows an insertion slide along.
            name = f"{len(text) - at}" if is_inserting else f"at{at}"
            return name, rebuilt_cell(self.look, text[at])

        start = inserted.start if inserted else 0 if is_inserting else len(text)
        drawn = paragraph(
            say("The rebuilt text"),
            len(text),
            cell_at,
            view,
            key="rebuilt",
            focus=start,
            stretches=[(start, start + inserted.size - 1, "focus", None)] if inserted else [],
            shape=paragraph_shape(len(self.text), columns_that_fit(self.text, 0)),
        )
        return replace(drawn, empty=say("The text will appear here, as its parts are put back."))
