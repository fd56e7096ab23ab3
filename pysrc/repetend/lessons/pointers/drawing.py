"""The pictures that the chapters on pointers share."""

from collections.abc import Sequence
from typing import Any, ClassVar

from ...algorithms.bitstream import Field
from ...algorithms.pointers.encoder import Pointer, Token
from ...algorithms.work import Event, Result
from ...frames import Arc, Box, Cell, Mark, Placed, Rich, Span, Tape, Track
from ..kit.lesson import Chapter
from ..kit.options import Integer, Option
from ..kit.paragraph import paragraph
from ..kit.patterns import pattern_cell
from ..kit.view import View, columns_that_fit

MIN_LENGTH = Integer(
    "min-length", "Minimum b", "the shortest copy that gets a pointer", 1, 1_000_000, default="4"
)
PROMPT = "Type some text in the box above. An empty text has no tokens."
MOST_ARCS = 4


class PointerChapter(Chapter[Event, Result]):
    options: ClassVar[Sequence[Option[Any]]] = (MIN_LENGTH,)
    shown_locals: ClassVar[Sequence[str]] = (
        "best",
        "token",
        "pointer",
        "gram",
        "done",
        "cost",
        "as_literals",
        "size",
    )

    @property
    def b(self) -> int:
        return self.settings[MIN_LENGTH]

    def describe(self, value: object) -> Rich | None:
        if isinstance(value, Pointer):
            return self.token(value)
        return self.phrase(value) if isinstance(value, tuple) else super().describe(value)

    def token(self, token: Token, mark: Mark = "") -> Cell:
        if isinstance(token, str):
            return self.look.cell(token, mark)
        return Cell(f"←{token.distance}×{token.length}", "pattern", 0, mark=mark)

    def phrase(self, symbols: Sequence[str]) -> Cell:
        return Cell(
            pattern_cell(self.look, [self.look.glyph(symbol) for symbol in symbols[:30]], 20).text,
            "pattern",
        )

    def meaning(self, field: Field, alphabet: Sequence[str]) -> Cell:
        if field.label == "literal":
            return self.look.cell(alphabet[field.value])
        return Cell(
            ("run", "copy")[field.value] if field.label == "type" else f"{field.value:,}", "text"
        )

    def tokens(
        self,
        tokens: Sequence[Token],
        view: View,
        focus: int = -1,
        read: int | None = None,
        near: int = 0,
    ) -> Tape:
        def cell_at(at: int) -> tuple[str, Cell]:
            is_unread = read is not None and at >= read
            return str(at), self.token(
                tokens[at], "focus" if at == focus else "unread" if is_unread else ""
            )

        columns = 10 if len(self.text) < 100 and self.look.unit != "words" else 6
        note = "←d×n: go back d, copy n"
        return paragraph(
            "Tokens",
            len(tokens),
            cell_at,
            view,
            focus=max(near, focus),
            shape=(3, columns),
            note=note,
        )

    def arcs(
        self,
        text: Sequence[str],
        position: int,
        copies: Sequence[tuple[Pointer, Mark]],
        view: View,
        target: int = 1,
    ) -> Tape:
        """The text, with an arc from `position` back to each copy. A far copy is brought near."""
        size = columns_that_fit(text, position, 30)
        shown, pager = view.window("text", len(text), size, position, lead=0.6)
        places: list[int | None] = list(shown)
        chosen = next((copy for copy, mark in copies if mark != "faint"), None)
        if chosen and position - chosen.distance < shown.start and not view.get("text"):
            start, room = position - chosen.distance, size // 3
            places[:room] = [*range(start, start + room - 1), None]
        column = {at: offset for offset, at in enumerate(places, shown.start)}

        def span(first: int, length: int, track: int = 0) -> list[Span]:
            inside = [
                column[at] for at in places if at is not None and first <= at < first + length
            ]
            return [Span(track, inside[0], inside[-1])] if inside else []

        cells = [
            Placed("…", Cell("…", "text"), offset)
            if at is None
            else Placed(
                str(at),
                self.look.cell(text[at], "faint" if at >= position + target else ""),
                offset,
            )
            for offset, at in enumerate(places, shown.start)
        ]
        here, under = span(position, 1), []
        arcs = [
            Arc(f"from{position - copy.distance}", source, here[0], mark, f"{copy.length:,}")
            for copy, mark in copies
            for source in span(position - copy.distance, 1)
            if here
        ]
        boxes = [Box("target", part) for part in span(position, target)]
        if chosen:
            boxes += [
                Box("source", part, "solid", 0)
                for part in span(position - chosen.distance, chosen.length)
            ]
            under = [
                Placed(f"copy{at}", self.look.cell(text[at], colour=0), column[at])
                for at in shown
                if at in column and position <= at < position + chosen.length
            ]
        return Tape(
            title="The text",
            tracks=[Track("Text", cells), Track("Copy", under)],
            columns=(
                shown.start,
                shown.stop
                if len(text) >= size
                else shown.start + max(len(text), min(size, len(self.text))),
            ),
            arcs=arcs,
            boxes=boxes,
            ruler=(shown.start + size // 3 * (None in places), shown.stop),
            headroom=True,
            pager=pager,
            empty="There is no text yet.",
        )


def strongest(copies: Sequence[Pointer]) -> list[Pointer]:
    return sorted(copies, key=lambda copy: (-copy.length, copy.distance))[:MOST_ARCS]
