"""The chapter that turns a text into tokens."""

from collections.abc import Sequence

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
from ...frames import Mark, Rich, Row, Scene, Table
from ..kit.prose import counted
from ..kit.view import View
from .drawing import MOST_ARCS, PROMPT, PointerChapter, strongest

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
            told: Rich = (
                f"At {position:,}, ",
                symbol,
                f" has {counted(len(event.copies), 'earlier copy', 'earlier copies')}. Each arc "
                "says how far its copy goes on matching.",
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
        return self.draw("done", sentence if self.text else PROMPT, (), view)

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
