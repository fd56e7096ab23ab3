"""The pictures that the chapters on pointers share."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from repetend.algorithms.bits import Field, fibonacci, fibonacci_numbers
from repetend.algorithms.pointers.encoder import NO_COPY, Pointer, Token
from repetend.frames import Arc, Box, Cell, Mark, Placed, Rich, Row, Span, Table, Tape, Track
from repetend.kit.paragraph import paragraph
from repetend.kit.patterns import pattern_cell
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit, watching
from repetend.messages import say

PROMPT = say("Type some text in the box above. An empty text has no tokens.")
MOST_ARCS = 4
LAW_COLOUR = 3
FIELDS = {
    "type": say("type"),
    "length": say("length"),
    "distance": say("distance"),
    "literal": say("literal"),
}


@dataclass(frozen=True)
class Artist:
    look: Look
    size: int  # of the whole text

    def describe(self, value: object) -> Rich | None:
        """A local variable that holds a pointer or a b-gram."""
        if isinstance(value, Pointer):
            return "NO_COPY" if value == NO_COPY else self.token(value)
        return self.phrase(value) if isinstance(value, tuple) else None

    def token(self, token: Token, mark: Mark = "") -> Cell:
        if isinstance(token, str):
            return self.look.cell(token, mark)
        return Cell(pointer_text(token), "pattern", 0, mark=mark)

    def phrase(self, symbols: Sequence[str]) -> Cell:
        return Cell(
            pattern_cell(self.look, [self.look.glyph(symbol) for symbol in symbols[:30]], 20).text,
            "pattern",
        )

    def meaning(self, field: Field, alphabet: Sequence[str]) -> Cell:
        if field.label == "literal":
            return self.look.cell(alphabet[field.value])
        return Cell(
            (say("literals"), say("pointer"))[field.value]
            if field.label == "type"
            else f"{field.value:,}",
            "text",
        )

    def tokens(
        self,
        tokens: Sequence[Token],
        view: View,
        focus: int = -1,
        read: int | None = None,
        near: int = 0,
        made_in: str = "",
    ) -> Tape:
        """Each token leads to the step that emitted it, in this chapter or in `made_in`."""

        def cell_at(at: int) -> tuple[str, Cell]:
            is_unread = read is not None and at >= read
            return str(at), self.token(
                tokens[at], "focus" if at == focus else "unread" if is_unread else ""
            )

        columns = 10 if self.size < 100 and self.look.unit != "words" else 6
        note = say("A pointer is ←distance×length.")
        return paragraph(
            say("Tokens"),
            len(tokens),
            cell_at,
            view,
            key="tokens",
            focus=max(near, focus),
            shape=(3, columns),
            go=lambda at: watching(f"token{at}", made_in),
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
            title=say("The text"),
            tracks=[Track(say("Text"), cells), Track(say("Copy"), under)],
            columns=(
                shown.start,
                shown.stop
                if len(text) >= size
                else shown.start + max(len(text), min(size, self.size)),
            ),
            arcs=arcs,
            boxes=boxes,
            ruler=(shown.start + size // 3 * (None in places), shown.stop),
            headroom=True,
            pager=pager,
            empty=say("There is no text yet."),
        )


def pointer_text(pointer: Pointer) -> str:
    return f"←{pointer.distance}×{pointer.length}"


def fibonacci_tape(number: int, known_from: int = 0, *, closed: bool = True) -> Tape:
    """Each bit under what it is worth. The bits before `known_from` are still to be found."""
    code = fibonacci(number)
    worths = [*map(str, islice(fibonacci_numbers(), len(code) - 1)), say("end")]
    first = max(0, len(code) - 8)
    names, digits = [], []
    for at in range(first, len(code)):
        is_end, is_set = at == len(code) - 1, code[at] == "1"
        names.append(Placed(f"term{at}", Cell(worths[at], "text"), at))
        is_known = closed if is_end else at >= known_from
        cell = Cell(code[at], mark="solid" if is_set else "", colour=int(is_end))
        digits.append(Placed(f"bit{at}", cell if is_known else Cell("?", mark="unread"), at))
    return Tape(
        title=say("{number} in the Fibonacci code", number=number),
        note=say("its last bits") if first else "",
        tracks=[Track(say("Worth"), names), Track(say("Bit"), digits)],
        columns=(first, max(len(code), 6)),
    )


def section_layout() -> Table:
    length = say("its length")
    return Table(
        title=say("The two kinds of section"),
        note=say("Lengths and distances are written in the Fibonacci code."),
        head=[say("Section"), say("Type bit"), say("Then"), say("And then")],
        rows=[
            Row("literals", [say("A run of literals"), "0", length, say("each literal")]),
            Row("pointer", [say("A pointer"), "1", length, say("its distance")]),
        ],
        align="lllL",
        height=3,
    )


def strongest(copies: Sequence[Pointer]) -> list[Pointer]:
    return sorted(copies, key=lambda copy: (-copy.length, copy.distance))[:MOST_ARCS]
