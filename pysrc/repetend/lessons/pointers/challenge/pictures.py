"""The reader's pointers, and the rivals' beside them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from repetend.algorithms.bits import fibonacci
from repetend.algorithms.pointers.encoder import (
    Token,
)
from repetend.algorithms.pointers.stream import pointer_bits, run_bits, sections
from repetend.frames import Box, Placed, Row, Span, Table, Tape, Track
from repetend.kit import counts
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say

from ..drawing import Artist

LINE, ONE_LINE, ROWS = 20, 26, 7


@dataclass(frozen=True)
class Painter:
    artist: Artist
    text: Sequence[str]
    width: int  # of a literal, in bits

    def marked(self, tokens: list[Token], newest: int | None) -> Tape:
        placed = [(span, pointer) for span, pointer in sections(tokens) if pointer]
        boxes: list[Stretch] = [
            (span[0], span[-1], "focus", None)
            if span[0] == newest
            else (span[0], span[-1], "solid", 1)
            for span, _ in placed
        ]
        source = [at - copy.distance for span, copy in placed if span[0] == newest for at in span]
        line = columns_that_fit(self.text, 0, LINE if len(self.text) > ONE_LINE else ONE_LINE)
        return paragraph(
            say("The text"),
            len(self.text),
            lambda at: (
                str(at),
                self.artist.look.cell(self.text[at], colour=0 if at in source else None),
            ),
            View(),
            stretches=boxes,
            shape=paragraph_shape(len(self.text), line, most_lines=len(self.text)),
            note=say("Blue is what it copies.") if source else "",
        )

    def lined_up(self, ways: Mapping[str, list[Token]]) -> Tape:
        """Each way to write the text on a track of its own, with a box for each pointer."""
        line = columns_that_fit(self.text, 0, 2 * LINE)
        tracks, boxes = list[Track](), []
        for start, (colour, (name, tokens)) in product(
            range(0, len(self.text), line), enumerate(ways.items())
        ):
            row, shown = len(tracks), range(start, min(start + line, len(self.text)))
            spans = [span for span, pointer in sections(tokens) if pointer]
            cells = []
            for at in shown:
                tint = colour if any(at in span for span in spans) else None
                cell = self.artist.look.cell(self.text[at], colour=tint)
                cells.append(Placed(f"{at}" if row == 0 else f"{row}/{at}", cell, at - start))
            tracks.append(Track(name, cells))
            for inside in filter(None, ([at for at in span if at in shown] for span in spans)):
                ends = Span(row, inside[0] - start, inside[-1] - start)
                boxes.append(Box(f"{row}/{inside[0]}", ends, "solid", colour))
        columns = 0, min(line, len(self.text))
        return Tape(
            title=say("Three ways to write it"),
            note=say("Each box is a pointer."),
            tracks=tracks,
            columns=columns,
            boxes=boxes,
            ruler=columns,
            empty=say("There are no symbols."),
        )

    def table(
        self, title: str, key: str, tokens: list[Token], newest: int | None, view: View
    ) -> Table:
        rows = []
        for span, pointer in sections(tokens):
            what = self.artist.token(pointer) if pointer else counts.literals(len(span))
            rest = str(len(fibonacci(pointer[0]))) if pointer else f"{len(span)} × {self.width}"
            bits = pointer_bits(pointer) if pointer else run_bits(len(span), self.width)
            terms = f"1 + {len(fibonacci(len(span)))} + {rest}"
            cells = [f"{span[0]}-{span[-1]}", what, terms, str(bits)]
            rows.append(Row(str(span[0]), cells, "focus" if span[0] == newest else ""))
        focus = next((at for at, row in enumerate(rows) if row.mark), 0)
        shown, pager = view.page(key, len(rows), ROWS, focus, fill=True)
        return Table(
            title=title,
            head=[say("Positions"), say("Section"), say("Type + length + rest"), say("Bits")],
            rows=rows[shown.start : shown.stop],
            align="lLrr",
            height=ROWS,
            pager=pager,
            weight=1.3,
            empty=say("There are no symbols."),
        )
