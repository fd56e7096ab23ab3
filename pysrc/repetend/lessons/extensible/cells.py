"""The chapter that collects cells."""

from collections.abc import Sequence

from repetend.engines.extensible.cells import (
    Cells,
    Combined,
    Counted,
    Dropped,
    Event,
    Scanned,
    starts,
)
from repetend.engines.extensible.patterns import Matcher, Pattern, Span
from repetend.engines.work import Metered
from repetend.frames import Box, Mark, Question, Rich, Row, Scene, Table
from repetend.frames import Span as Columns
from repetend.kit.chapter import Chapter
from repetend.kit.prose import counted, joined
from repetend.kit.view import View, select

from .drawing import at_spans, named, spans_in_words
from .options import MAX_GAP, QUORUM, RIGID, rules_from
from .questions import which_cell

PROMPT = "Type some text in the box above. With fewer than two symbols there is no pattern."
LANES, LINES = 4, 9


class CellsChapter(Chapter[Event, Cells]):
    name = "cells"
    title = "Cells"
    pseudocode = {
        "scan": "For each two letters at most D + 1 apart:",
        "note": "  note their cell, with a ∘ for each between",
        "combine": "Combine dotted cells with equal ends into ⋯",
        "count": "Count the places where each cell starts",
        "drop": "Drop the cells under the quorum K",
        "done": "What is left can begin a motif",
    }
    why = (
        "A dot (∘) hides exactly one symbol. A dash (⋯) hides from 1 to D, so one pattern can "
        "match occurrences of different lengths.",
        "Any pattern is a chain of two-letter cells that share their end letters, so the cells "
        "and their occurrences are all that the search needs.",
        "A motif starts wherever its first cell does. So a cell that starts in fewer than K "
        "places can begin no motif.",
    )
    main_events = (Combined, Counted, Dropped)
    asked_events = (Scanned,)
    options = (QUORUM, MAX_GAP, RIGID)
    shown_locals = ("first", "last", "cell", "quorum")

    def prepare(self) -> None:
        self.rules = rules_from(self.settings)
        self.cells = Cells(Matcher(self.text, self.rules))

    def steps(self) -> Metered[Event, Cells]:
        return self.cells.collect()

    def describe(self, value: object) -> Rich | None:
        return named(self.look, value) if isinstance(value, Pattern) else super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = (
            f"A cell is two letters with a gap of at most {self.rules.max_gap} between them. "
            "Cells are the bricks of every motif, and one scan finds them all."
        )
        return self.draw("scan", sentence if self.text[1:] else PROMPT, None, (), view)

    def scene(self, event: Event, view: View) -> Scene:
        quorum, spans = self.rules.quorum, self.cells.spans
        if isinstance(event, Counted):
            rare = sum(starts(own) < quorum for own in spans.values())
            sentence = (
                f"Of {counted(len(spans), 'cell')}, {rare:,} start in fewer than {quorum} "
                "places. No motif can begin with one of those."
            )
            return self.draw("count", sentence, None, (), view)
        if isinstance(event, Dropped):
            sentence = (
                f"Dropping them leaves {len(spans):,}. These are put in order: solid cells "
                "first, then by their dots, then dashes."
            )
            return self.draw("drop", sentence, None, (), view)
        cell, own = event.cell, spans[event.cell]
        if isinstance(event, Scanned):
            seen = f" It now has {counted(len(own), 'occurrence')}." if own[1:] else " It is new."
            told: Rich = (
                "Positions {} and {} give the cell ".format(*event.span),
                named(self.look, cell),
                ".",
                seen,
            )
            return self.draw("note", told, cell, own, view, event.span[0])
        widths = sorted({last - first - 1 for first, last in own})
        sources = joined(
            [named(self.look, Pattern(cell.letters, (width,)), 14) for width in widths[:3]]
        )
        gain = (
            "so it has more occurrences than any one of them"
            if widths[1:]
            else "and here it finds nothing more"
        )
        told = (
            named(self.look, cell),
            " takes the occurrences of ",
            sources,
            f". Its dash can hide 1 to {self.rules.max_gap} symbols, {gain}.",
        )
        return self.draw("combine", told, cell, own, view)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Scanned)
        first, last = event.span
        if not 1 < last - first < 6 or first % 4:
            return None
        text = at_spans("The text", self.look, self.cells.matcher, (), View(), first)
        text.boxes = [Box(str(at), Columns(0, at, at)) for at in event.span if at < text.columns[1]]
        scene = Scene(f"The scan is at positions {first:,} and {last:,}.", [text])
        return which_cell(self.look, event.cell, tuple(self.text[first + 1 : last]), scene)

    def ending(self, result: Cells, view: View) -> Scene:
        self.cells, cells = result, list(result.spans)
        if not cells:
            sentence = (
                f"No cell starts in {self.rules.quorum} places, so there is no motif. Try a "
                "larger gap."
            )
            return self.draw("done", sentence if self.text[1:] else PROMPT, None, (), view)
        cell = cells[view.number("cell", 0, len(cells))]
        sentence = (
            f"The next chapter grows motifs from {counted(len(cells), 'cell')}. Choose one to "
            "see it in the text."
        )
        return self.draw("done", sentence, cell, result.spans[cell], view)

    def draw(
        self,
        line: str,
        sentence: Rich,
        cell: Pattern | None,
        spans: Sequence[Span],
        view: View,
        focus: int | None = None,
    ) -> Scene:
        groups: list[tuple[Pattern, Sequence[Span], Mark]] = []
        if cell:
            groups = (
                [(cell, spans[-1:], "focus"), (cell, spans[:-1], "")]
                if focus is not None
                else [(cell, spans, "")]
            )
        top = at_spans("The text", self.look, self.cells.matcher, groups, view, focus, rows=4)
        return Scene(sentence, [top, self.table(line, cell, view)], split=0.42)

    def table(self, line: str, focus: Pattern | None, view: View) -> Table:
        cells = list(self.cells.spans)
        lanes = LANES if self.look.unit != "words" else 2
        shown, pager = view.page(
            "cells", len(cells), lanes * LINES, cells.index(focus) if focus else 0
        )
        rows = []
        for at in shown:
            spans = self.cells.spans[cells[at]]
            mark: Mark = "focus" if cells[at] == focus else ""
            if line == "count":
                mark = "gone" if starts(spans) < self.rules.quorum else "good"
            go = select("cell", at) if line == "done" else None
            rows.append(
                Row(
                    repr(cells[at]),
                    [named(self.look, cells[at], 16), spans_in_words(spans, 2)],
                    mark,
                    go,
                )
            )
        return Table(
            title="Cells and their occurrences",
            rows=rows,
            align="lL",
            lanes=lanes,
            height=LINES,
            pager=pager,
            empty="None.",
        )
