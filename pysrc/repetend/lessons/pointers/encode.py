"""The chapter that turns a text into tokens."""

from collections.abc import Sequence
from itertools import accumulate

from ...algorithms.pointers.encoder import (
    Chose,
    Emitted,
    Encoder,
    Event,
    Pointer,
    Searched,
    Token,
    size_of,
)
from ...algorithms.pointers.tuned import emit_tokens, tokens_of
from ...algorithms.work import Steps, Work
from ...frames import Arc, Box, Mark, Question, Rich, Row, Scene, Span, Table
from ..kit.prose import counted
from ..kit.view import View
from .drawing import MOST_ARCS, PROMPT, PointerChapter, strongest
from .questions import which_copy, which_token

LONGEST_IN_DETAIL = 2000


class Encode(PointerChapter[Event, list[Token]]):
    name = "encode"
    title = "Encode"
    pseudocode = {
        "search": "At each position, find every earlier copy",
        "choose": "  take the longest; of equals, the most recent",
        "pointer": "  at least b long: emit a pointer, skip past it",
        "literal": "  otherwise: emit the symbol as a literal",
        "done": "The tokens stand for the text",
    }
    why = (
        "A pointer says: go back so far, and copy so many symbols. The decoder already has all "
        "the text before it, so it can follow that.",
        "Of equally long copies the most recent has the smallest distance, and small numbers "
        "take fewer bits.",
        "A short copy is not worth a pointer's two numbers, which is why there is a minimum b.",
        "A copy may overlap what it produces, because the decoder copies one symbol at a time. "
        "That is how one pointer can stand for a run of any length.",
    )
    main_events = (Emitted,)
    asked_events = (Searched, Emitted)

    def prepare(self) -> None:
        self.encoder = Encoder(self.text, self.b)
        self.in_detail = len(self.text) <= LONGEST_IN_DETAIL

    def steps(self) -> Steps[Event, list[Token]]:
        return self.encoder.encode() if self.in_detail else emit_tokens(self.encoder)

    def shortcut(self) -> Work[list[Token]]:
        return tokens_of(self.text, self.b)

    def opening(self, view: View) -> Scene:
        sentence = (
            "Where the text repeats something earlier, a pointer can stand for it: go back so far, "
            f"and copy so many. A copy must be at least b = {self.b:,} long."
        )
        if not self.in_detail:
            sentence = (
                f"This text has {len(self.text):,} symbols, too many to show each search. A "
                "faster search is used, and each step emits one token."
            )
        return self.draw("search", sentence if self.text else PROMPT, (), view, target=0)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Emitted):
            return self.emitted(event, view)
        position, copies = self.encoder.position, strongest(event.copies)
        if isinstance(event, Searched):
            symbol = self.look.cell(self.text[position])
            some = f", and the {len(copies)} longest are drawn" * (len(copies) < len(event.copies))
            told: Rich = (
                f"At {position:,}, ",
                symbol,
                f" has {counted(len(event.copies), 'earlier copy', 'earlier copies')}{some}. Each "
                "arc says how far its copy goes on matching.",
            )
            return self.draw("search", told, [(copy, "faint") for copy in copies], view)
        assert isinstance(event, Chose)
        best = event.best
        ties = sum(copy.length == best.length for copy in event.copies)
        told = (
            f"The copy at {position - best.distance:,} is the longest, with "
            f"{counted(best.length, 'symbol')}."
        )
        if ties > 1:
            told = (
                f"{ties:,} copies tie at length {best.length:,}. The most recent, at "
                f"{position - best.distance:,}, wins, because a short distance takes fewer bits."
            )
        return self.draw(
            "choose",
            told,
            [(copy, "focus" if copy == best else "faint") for copy in copies],
            view,
            best.length,
        )

    def question(self, event: Event) -> Question | None:
        position, view = self.encoder.position, View()
        symbol = self.text[position]
        tokens = self.encoder.tokens[: -1 if isinstance(event, Emitted) else None]
        pictures = [
            self.arcs(self.text, position, (), view),
            self.tokens(tokens, view, near=len(tokens)),
        ]
        scene = Scene(
            (f"The encoder is at position {position:,}, on ", self.look.cell(symbol), "."),
            "search",
            pictures,
            split=0.58,
        )
        if isinstance(event, Searched):
            shown = range(*pictures[0].columns)
            in_sight = all(
                position - copy.distance in shown for copy in strongest(event.copies)[:1]
            )
            return which_copy(position, event.copies, scene) if in_sight else None
        assert isinstance(event, Emitted)
        if event.best is None:
            return None
        pictures[0] = self.arcs(self.text, position, [(event.best, "focus")], view)
        return which_token(symbol, event.best, self.b, self.token, scene)

    def emitted(self, event: Emitted, view: View) -> Scene:
        token, best, position = event.token, event.best, self.encoder.position
        if isinstance(token, Pointer):
            words = self.phrase(self.text[position : position + min(token.length, 30)])
            overlap = " The copy runs into the text that it is producing." * (
                token.length > token.distance
            )
            told: Rich = (
                f"Length {token.length:,} reaches b = {self.b:,}, so ",
                words,
                " becomes ",
                self.token(token),
                f".{overlap}",
            )
            return self.draw("pointer", told, [(token, "good")], view, token.length, emitted=True)
        reason = f" has no earlier copy{f' of length {self.b:,}' * (not self.in_detail)}"
        if best:
            reason = f" has only a copy of length {best.length:,}, under b = {self.b:,}"
        told = (
            f"At {position:,}, ",
            self.token(token),
            f"{reason}, so it is emitted as a literal.",
        )
        return self.draw("literal", told, [(best, "bad")] if best else (), view, emitted=True)

    def ending(self, result: list[Token], view: View) -> Scene:
        self.encoder.tokens, self.encoder.position = result, len(self.text)
        pointers = [token for token in result if isinstance(token, Pointer)]
        sentence = (
            f"{counted(len(self.text), 'symbol')} became "
            f"{counted(len(result) - len(pointers), 'literal')} and "
            f"{counted(len(pointers), 'pointer')}. The pointers cover "
            f"{sum(map(size_of, pointers)):,} symbols."
        )
        top = self.arcs(self.text, len(self.text), (), view)
        top.tracks, shown = top.tracks[:1], range(*top.columns)
        stops = accumulate(map(size_of, result))
        ends = [
            (stop - token.length, token)
            for token, stop in zip(result, stops, strict=True)
            if stop > shown.start and isinstance(token, Pointer)
        ]
        spans = [
            (
                Span(0, max(start, shown.start), min(start + token.length, shown.stop) - 1),
                start - token.distance,
                token,
            )
            for start, token in ends
            if start < shown.stop
        ]
        top.boxes = [Box(str(span.first), span, "solid", 0) for span, _, _ in spans]
        top.arcs = [
            Arc(
                str(span.first),
                Span(0, source, source),
                Span(0, span.first, span.first),
                "good",
                f"{token.length:,}",
            )
            for span, source, token in spans
            if source in shown
        ]
        return Scene(sentence if self.text else PROMPT, "done", [top, self.tokens(result, view)])

    def draw(
        self,
        line: str,
        sentence: Rich,
        copies: Sequence[tuple[Pointer, Mark]],
        view: View,
        target: int = 1,
        *,
        emitted: bool = False,
    ) -> Scene:
        position, tokens = self.encoder.position, self.encoder.tokens
        rows = [
            Row(
                str(position - copy.distance),
                [f"{position - copy.distance:,}", f"{copy.distance:,}", f"{copy.length:,}"],
                "" if mark == "faint" else mark,
            )
            for copy, mark in copies
        ]
        table = Table(
            title="Longest copies",
            head=["At", "Distance", "Length"],
            rows=rows,
            align="rrr",
            height=MOST_ARCS,
            weight=0.45,
            empty="None.",
        )
        listed = self.tokens(tokens, view, len(tokens) - 1 if emitted else -1, near=len(tokens))
        return Scene(
            sentence,
            line,
            [self.arcs(self.text, position, copies, view, target), listed, table],
            split=0.58,
        )
