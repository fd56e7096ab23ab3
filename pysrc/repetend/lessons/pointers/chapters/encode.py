"""The chapter that turns a text into tokens."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from repetend.algorithms.pointers.encoder import (
    Chose,
    Event,
    Pointer,
    Searched,
    SentLiteral,
    SentPointer,
    Token,
    encode,
    size_of,
)
from repetend.engines.pointers.search import send_tokens, tokens_of
from repetend.engines.work import Metered, Work
from repetend.frames import Arc, Box, Mark, Question, Rich, Row, Scene, Span, Table, Tape
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import MOST_ARCS, PROMPT, Artist, strongest
from ..options import MIN_LENGTH
from ..questions.copies import Search

LONGEST_PLAIN = 2000


class Encode(Chapter[Event, list[Token]]):
    name = "encode"
    title = say("Encode")
    about = (
        say(
            "Which parts of a text can be replaced by pointers? At each position, watch the arcs "
            "that lead back to earlier copies. The longest copy becomes a pointer if it has at "
            "least b symbols. Otherwise one symbol goes out as a literal."
        ),
    )
    why = (
        say(
            "A pointer says: go back so far, and copy so many symbols. The decoder already has "
            "all the text before it, so it can follow that."
        ),
        say(
            "Of equally long copies the most recent has the smallest distance, and a smaller "
            "number never takes more bits."
        ),
        say(
            "A short copy is not worth a pointer's two numbers, which is why there is a minimum b."
        ),
        say(
            "A copy may overlap what it produces, because the decoder copies one symbol at a "
            "time. That is how one pointer can stand for a block that repeats any number of times."
        ),
    )
    main_events = (SentPointer, SentLiteral)
    asked_events = (Searched,)
    options = (MIN_LENGTH,)
    shown_locals = ("position", "b", "best")

    def prepare(self) -> None:
        self.b = self.settings[MIN_LENGTH]
        self.artist = Artist(self.look, len(self.text))
        self.is_plain = len(self.text) <= LONGEST_PLAIN
        self.tokens: list[Token] = []

    def algorithm(self) -> Algorithm[Event]:
        return partial(encode, self.text, self.b)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.is_plain else send_tokens(self.text, self.b)

    def shortcut(self) -> Work[list[Token]]:
        return tokens_of(self.text, self.b)

    def follow(self, event: Event) -> None:
        if isinstance(event, SentPointer | SentLiteral):
            self.tokens.append(event.token)

    def makes(self, event: Event, key: str) -> bool:
        """A token is known by its position in the text, or by its number."""
        is_sent = isinstance(event, SentPointer | SentLiteral)
        return is_sent and key in (str(event.position), f"token{len(self.tokens) - 1}")

    def position(self, event: Event) -> int:
        return event.position

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "Where the text repeats something earlier, a pointer can stand for it: go back so "
            "far, and copy so many. A copy must be at least b = {b} long.",
            b=self.b,
        )
        if not self.is_plain:
            sentence = say(
                "This text has {symbols}, too many to show each search. A faster search is used, "
                "and each step emits one token.",
                symbols=counts.symbols(len(self.text)),
            )
        return self.draw(sentence if self.text else PROMPT, 0, (), view, target=0)

    def scene(self, event: Event, view: View) -> Scene:
        match event:
            case Searched(position, copies):
                drawn: list[tuple[Pointer, Mark]] = [(copy, "faint") for copy in strongest(copies)]
                return self.draw(self.searched(event), position, drawn, view)
            case Chose(position, copies, best):
                drawn = [(copy, "focus" if copy == best else "faint") for copy in strongest(copies)]
                return self.draw(self.chose(event), position, drawn, view, best.length)
            case SentPointer(position, token):
                told = self.pointed(event)
                return self.draw(told, position, [(token, "good")], view, token.length, sent=True)
            case SentLiteral(position, _, best):
                drawn = [(best, "bad")] if best.length else []
                return self.draw(self.literal(event), position, drawn, view, sent=True)

    def searched(self, event: Searched) -> Rich:
        position, copies = event.position, len(event.copies)
        symbol = self.look.cell(self.text[position])
        found = say_n(
            "At position {position}, {symbol} has {n} earlier copy.",
            "At position {position}, {symbol} has {n} earlier copies.",
            copies,
            position=position,
            symbol=symbol,
        )
        if copies > MOST_ARCS:
            found = say_n(
                "At position {position}, {symbol} has {n} earlier copy, and the {most} longest "
                "are listed.",
                "At position {position}, {symbol} has {n} earlier copies, and the {most} longest "
                "are "
                "listed.",
                copies,
                position=position,
                symbol=symbol,
                most=MOST_ARCS,
            )
        return passage(found, say("The number on an arc says how many symbols match from there."))

    def chose(self, event: Chose) -> str:
        length, start = event.best.length, event.position - event.best.distance
        ties = sum(copy.length == length for copy in event.copies)
        if ties == 1:
            return say(
                "The copy at {start} is the longest, with {symbols}.",
                start=start,
                symbols=counts.symbols(length),
            )
        return say(
            "{ties} copies tie at length {length}. The most recent, at {start}, wins, because a "
            "shorter distance never takes more bits.",
            ties=ties,
            length=length,
            start=start,
        )

    def pointed(self, event: SentPointer) -> Rich:
        position, token = event.position, event.token
        told = say(
            "The copy's length, {length}, is at least the minimum b = {b}, so {phrase} becomes "
            "{pointer}.",
            length=token.length,
            b=self.b,
            phrase=self.artist.phrase(self.text[position : position + min(token.length, 30)]),
            pointer=self.artist.token(token),
        )
        if token.length > token.distance:
            return passage(told, say("The copy runs into the text that it is producing."))
        return told

    def literal(self, event: SentLiteral) -> Rich:
        position, symbol = event.position, self.look.cell(event.token)
        if event.best.length:
            return say(
                "At position {position}, {symbol} has only a copy of length {length}, under b = "
                "{b}, so it "
                "is emitted as a literal.",
                position=position,
                symbol=symbol,
                length=event.best.length,
                b=self.b,
            )
        if self.is_plain:
            return say(
                "At position {position}, {symbol} has no earlier copy, so it is emitted as a "
                "literal.",
                position=position,
                symbol=symbol,
            )
        return say(
            "At position {position}, {symbol} has no earlier copy of length {b}, so it is emitted "
            "as a "
            "literal.",
            position=position,
            symbol=symbol,
            b=self.b,
        )

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Searched)
        return Search(self.artist, self.text, self.b, self.tokens, event).question()

    def ending(self, tokens: list[Token], view: View) -> Scene:
        pointers = [token for token in tokens if isinstance(token, Pointer)]
        literals = len(tokens) - len(pointers)
        sentence = say(
            "No earlier copy reached b = {b}, so the text stays as {literals}.",
            b=self.b,
            literals=counts.literals(literals),
        )
        if pointers:
            sentence = say_n(
                "{symbols} became {literals} and {n} pointer. The pointer covers {covered}.",
                "{symbols} became {literals} and {n} pointers. The pointers cover {covered}.",
                len(pointers),
                symbols=counts.symbols(len(self.text)),
                literals=counts.literals(literals),
                covered=counts.symbols(len(self.text) - literals),
            )
        pictures = [self.all_pointers(tokens, view), self.artist.tokens(tokens, view)]
        return Scene(sentence if self.text else PROMPT, pictures)

    def all_pointers(self, tokens: Sequence[Token], view: View) -> Tape:
        top = self.artist.arcs(self.text, len(self.text), (), view)
        shown, boxes, arcs = range(*top.columns), [], []
        for token, stop in zip(tokens, accumulate(map(size_of, tokens)), strict=True):
            if not (isinstance(token, Pointer) and shown.start < stop < shown.stop + token.length):
                continue
            first, source = (
                max(stop - token.length, shown.start),
                stop - token.length - token.distance,
            )
            boxes.append(Box(str(first), Span(0, first, min(stop, shown.stop) - 1), "solid", 0))
            if source in shown:
                ends = Span(0, source, source), Span(0, first, first)
                arcs.append(Arc(str(first), *ends, "good", f"{token.length:,}"))
        top.tracks, top.boxes, top.arcs = top.tracks[:1], boxes, arcs
        return top

    def draw(
        self,
        sentence: Rich,
        position: int,
        copies: Sequence[tuple[Pointer, Mark]],
        view: View,
        target: int = 1,
        *,
        sent: bool = False,
    ) -> Scene:
        rows = [
            Row(
                str(position - copy.distance),
                [f"{position - copy.distance:,}", f"{copy.distance:,}", f"{copy.length:,}"],
                "" if mark == "faint" else mark,
            )
            for copy, mark in copies
        ]
        table = Table(
            title=say("Longest copies"),
            head=[say("From"), say("Distance"), say("Length")],
            rows=rows,
            align="rrr",
            height=MOST_ARCS,
            weight=0.45,
            empty=say("There is no copy to list at this step."),
        )
        count = len(self.tokens)
        tokens = self.artist.tokens(self.tokens, view, count - 1 if sent else -1, near=count)
        top = self.artist.arcs(self.text, position, copies, view, target)
        return Scene(sentence, [top, tokens, table], split=0.58)
