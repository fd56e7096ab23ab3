"""The chapter that rebuilds the text."""

import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from operator import length_hint

from repetend.algorithms.bit_reader import BadBitsError, BitReader, TooLargeError
from repetend.algorithms.bits import Field
from repetend.algorithms.pointers.decoder import (
    LONGEST,
    Copied,
    Event,
    Pointed,
    ReadLength,
    ReadType,
    Wrote,
    decode,
    decode_bits,
)
from repetend.algorithms.pointers.encoder import Pointer, Token
from repetend.algorithms.steps import Steps
from repetend.engines.pointers.decoding import decoded
from repetend.engines.pointers.search import tokens_of, written
from repetend.engines.work import Metered, Work
from repetend.frames import Mark, Question, Rich, Scene, Tape
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.streams import stream_tape, why_unreadable
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import FIELDS, Artist
from ..examples import CHASING, invent_to_decode
from ..narration import sum_of
from ..options import MIN_LENGTH, OWN_BITS, SOURCE
from ..questions.codes import which_length
from ..questions.following import about_pointer


class Received:
    """What the decoder is given, and how far it has read."""

    def __init__(self, tokens: Sequence[Token] = (), bits: str = "") -> None:
        self.tokens = tokens
        self.unread: Iterator[Token] = iter(tokens)
        self.reader = BitReader(bits)

    @property
    def tokens_read(self) -> int:
        return len(self.tokens) - length_hint(self.unread)


@dataclass(frozen=True)
class Outcome:
    received: Received
    text: Sequence[str]
    failure: BadBitsError | None


class Decode(Chapter[Event, Outcome]):
    name = "decode"
    title = say("Decode")
    about = (
        say(
            "How do we get the text back? Watch the arc, which joins each new symbol to the one "
            "that it is copied from. Then set “From” to “bits”, to see the decoder find where "
            "each number ends."
        ),
    )
    why = (
        say(
            "The decoder searches for nothing. It only copies, so it is much faster than the "
            "encoder."
        ),
        say(
            "It copies one symbol at a time. If a pointer is longer than its distance, the "
            "symbols that it has just written become the ones that it reads."
        ),
        say(
            "Bits that are chosen at random seldom decode to their end. They fail if they stop "
            "inside a section, name a symbol that does not exist, or point before the start."
        ),
    )
    main_events = (Wrote, Pointed)
    asked_events = (Pointed, ReadLength)
    options = (MIN_LENGTH, SOURCE, OWN_BITS)
    leading_examples = (CHASING,)
    shown_locals = ("token", "is_pointer", "length", "pointer", "start", "done")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_to_decode(dice)

    def prepare(self) -> None:
        self.own = self.settings[OWN_BITS]
        self.by_bits = bool(self.own) or self.settings[SOURCE] == "bits"
        self.artist = Artist(self.look, len(self.text))
        self.alphabet = sorted(set(self.text)) or ["0", "1"]
        self.received = Received(bits=self.own)

    def algorithm(self) -> Algorithm[Event]:
        return decode_bits if self.by_bits else decode

    def receive(self) -> Work[Steps[Event, object]]:
        """Encode the text, unless the reader has typed bits, and start the decoder."""
        if not self.by_bits:
            self.received = Received((yield from tokens_of(self.text, self.settings[MIN_LENGTH])))
            return decode(self.received.unread)
        if not self.own:
            _, stream = yield from written(self.text, self.settings[MIN_LENGTH])
            self.received = Received(bits=stream.bits())
        return decode_bits(self.received.reader, self.alphabet)

    def steps(self) -> Metered[Event, None]:
        with suppress(BadBitsError):  # The last step says why.
            yield from (yield from self.receive())

    def shortcut(self) -> Work[Outcome]:
        text, failure = yield from decoded((yield from self.receive()), self.progress)
        return Outcome(self.received, text, failure)

    def progress(self) -> float:
        received = self.received
        whole = len(received.tokens) + len(received.reader.bits)
        return (received.tokens_read + received.reader.position) / max(1, whole)

    def position(self, event: Event) -> int:
        return len(event.text)

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        if self.own and self.text:
            sentence = say_n(
                "Your {n} bit will be decoded over the alphabet of the text in the box.",
                "Your {n} bits will be decoded over the alphabet of the text in the box.",
                len(self.own),
            )
        elif self.own:
            sentence = say(
                "The box is empty, so your bits will be decoded over the alphabet 0 and 1."
            )
        elif self.by_bits:
            sentence = say(
                "The decoder gets only the bits, and rebuilds the text from left to right. You "
                "can also type bits of your own."
            )
        else:
            sentence = say(
                "The decoder gets only the tokens, and rebuilds the text from left to right. You "
                "can also type bits of your own."
            )
        return self.draw(sentence, self.received, (), view)

    def scene(self, event: Event, view: View) -> Scene:
        text, received = event.text, self.received
        match event:
            case ReadType() | ReadLength():
                return self.draw(self.field_read(event), received, text, view)
            case Pointed(pointer=pointer):
                told = say(
                    "The pointer {pointer} says: go back {distance}, to position {start}, and "
                    "copy {symbols}.",
                    pointer=self.artist.token(pointer),
                    distance=pointer.distance,
                    start=len(text) - pointer.distance,
                    symbols=counts.symbols(pointer.length),
                )
                return self.draw(told, received, text, view)
            case Copied(pointer=pointer, done=done):
                told = say(
                    "Symbol {done} of {length}: copy {symbol} from position {source}.",
                    done=done,
                    length=pointer.length,
                    symbol=self.look.cell(text[-1]),
                    source=len(text) - 1 - pointer.distance,
                )
                if done > pointer.distance:
                    told = passage(told, say("This same pointer wrote it a moment ago."))
                return self.draw(told, received, text, view, 1, Pointer(pointer.distance, 1))
        told = say("The literal {symbol} is written as it is.", symbol=self.look.cell(text[-1]))
        return self.draw(told, received, text, view, 1)

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Pointed):
            told = say("The next token is {pointer}.", pointer=self.artist.token(event.pointer))
            scene = self.draw(told, self.received, event.text, View())
            return about_pointer(self.artist, event.text, event.pointer, scene)
        reader = self.received.reader
        *earlier, field = reader.fields
        stream = self.stream(earlier, reader.bits, View())
        return which_length(field.value, reader.bits[field.start : field.start + 20], stream)

    def field_read(self, event: Event) -> str:
        field = self.received.reader.fields[-1]
        if isinstance(event, ReadLength):
            return say(
                "Read up to the first 11, which gives {bits}. Without the closing 1, its bits are "
                "worth {terms}, so the length is {length}.",
                bits=field.bits,
                terms=sum_of(field.value),
                length=field.value,
            )
        if field.value:
            return say("The next bit is 1, so this section is a pointer.")
        return say("The next bit is 0, so this section is a run of literals.")

    def ending(self, outcome: Outcome, view: View) -> Scene:
        symbols = counts.symbols(len(outcome.text))
        if outcome.failure:
            sentence = say(
                "The bits decode as far as {symbols}, and then they fail.", symbols=symbols
            )
        elif self.own:
            sentence = say("Your bits decode to {symbols}.", symbols=symbols)
        else:
            sentence = say("The text is back: {symbols}, with nothing lost.", symbols=symbols)
        scene = self.draw(sentence, outcome.received, outcome.text, view)
        return replace(scene, problem=_why(outcome.failure) if outcome.failure else "")

    def draw(
        self,
        sentence: Rich,
        received: Received,
        text: Sequence[str],
        view: View,
        fresh: int = 0,
        copy: Pointer | None = None,
    ) -> Scene:
        copies: list[tuple[Pointer, Mark]] = [(copy, "focus")] if copy else []
        top = self.artist.arcs(text, len(text) - fresh, copies, view, fresh)
        top = replace(
            top,
            title=say("The rebuilt text"),
            tracks=top.tracks[:1],
            arcs=[replace(arc, id="copy", label="") for arc in top.arcs],
        )
        reader, read = received.reader, received.tokens_read
        if self.by_bits:
            below = self.stream(reader.fields, reader.bits, view)
        else:
            below = self.artist.tokens(received.tokens, view, read - 1, read, made_in="encode")
        return Scene(sentence, [top, below], split=0.5)

    def stream(self, fields: Sequence[Field], bits: str, view: View) -> Tape:
        meaning = partial(self.artist.meaning, alphabet=self.alphabet)
        return stream_tape(fields, bits, meaning, view, FIELDS)


def _why(failure: BadBitsError) -> str:
    if isinstance(failure, TooLargeError) and failure.label == "distance":
        return say(
            "The distance at bit {start} points before the start: the text has {symbols} so far.",
            start=failure.start,
            symbols=counts.symbols(failure.most),
        )
    if isinstance(failure, TooLargeError) and failure.label == "length":
        return say(
            "The length at bit {start} is past the limit of {symbols} in all.",
            start=failure.start,
            symbols=counts.symbols(LONGEST),
        )
    return why_unreadable(failure, FIELDS)
