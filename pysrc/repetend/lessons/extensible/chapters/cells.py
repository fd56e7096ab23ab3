"""The chapter that collects cells."""

from collections.abc import Sequence
from functools import partial

from repetend.algorithms.extensible.cells import (
    Cells,
    Combined,
    Counted,
    Dropped,
    Event,
    Scanned,
    collect,
)
from repetend.algorithms.extensible.patterns import Pattern
from repetend.engines.extensible.matcher import Matcher
from repetend.frames import Question, Rich, Scene, Table
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.extensible import named
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.cell_table import cell_table
from ..drawing.occurrences import Group, at_spans
from ..examples import EIGHT_LETTERS
from ..narration import TOO_SHORT, counted_apart, no_motif
from ..options import RULES, rules_for
from ..questions.board import Board
from ..questions.cells import about_dash, which_cell

SOURCES_NAMED = 3


class Collect(Chapter[Event, Cells]):
    name = "cells"
    title = say("Cells")
    about = (
        say(
            "Which pairs of letters come often enough to begin a motif? A scan lists every pair "
            "with a gap of at most D. Then watch the dashes: two cells that are each too rare can "
            "reach the quorum together. To skip the scan, change “Every detail” to “Main events”."
        ),
    )
    why = (
        say(
            "A dash hides from 1 to D symbols. So it occurs wherever the same two letters do with "
            "1 to D don't cares between them, and needs no scan of its own."
        ),
        say(
            "Any pattern is a chain of two-letter cells that share their end letters, so the "
            "cells and their occurrences are all that the search needs."
        ),
        say(
            "A motif can start only where its first cell does. So a cell that starts in fewer "
            "than K places can begin no motif. With Apart, it needs K occurrences of which no two "
            "overlap."
        ),
    )
    main_events = (Combined, Counted, Dropped)
    asked_events = (Scanned, Combined)
    options = RULES
    leading_examples = (EIGHT_LETTERS,)
    shown_locals = ("cell", "rare")

    def prepare(self) -> None:
        self.rules = rules_for(self.input, self.settings)
        self.matcher = Matcher(self.text, self.rules)
        self.board = Board(self.look, self.text, self.matcher)

    def algorithm(self) -> Algorithm[Event]:
        return partial(collect, self.text, self.rules)

    def describe(self, value: object) -> Rich | None:
        return named(self.look, value) if isinstance(value, Pattern) else super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "A cell is two letters with a gap of at most D = {most} between them. Every motif is "
            "a chain of cells, so we begin by listing them all, from left to right.",
            most=self.rules.max_gap,
        )
        table = cell_table(self.look, {}, view)
        table.empty = say("Each cell will be listed here, with its first and last positions.")
        return self.draw(sentence if self.text[1:] else TOO_SHORT, table, view)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Counted):
            return self.draw(
                self.counted(event),
                cell_table(self.look, event.cells, view, judged_by=self.rules),
                view,
            )
        if isinstance(event, Dropped):
            return self.draw(self.dropped(event), cell_table(self.look, event.cells, view), view)
        cell, spans = event.cell, event.cells[event.cell]
        table = cell_table(self.look, event.cells, view, cell)
        if isinstance(event, Combined):
            return self.draw(self.combined(event), table, view, [(cell, spans, "")])
        groups: list[Group] = [(cell, spans[-1:], "focus"), (cell, spans[:-1], "")]
        return self.draw(self.scanned(event), table, view, groups, spans[-1][0])

    def scanned(self, event: Scanned) -> Rich:
        *earlier, (first, last) = event.cells[event.cell]
        found = say(
            "Positions {first} and {last} give the cell {cell}.",
            first=first,
            last=last,
            cell=named(self.look, event.cell),
        )
        if not earlier:
            return passage(found, say("We have not seen it before, so it goes on the list."))
        total = len(earlier) + 1
        return passage(
            found, say_n("It now has {n} occurrence.", "It now has {n} occurrences.", total)
        )

    def combined(self, event: Combined) -> Rich:
        widths = sorted({last - first - 1 for first, last in event.cells[event.cell]})
        sources = [named(self.look, Pattern(event.cell.letters, (dots,)), 14) for dots in widths]
        return say_n(
            "{cell} takes the occurrences of {sources}. A dash may hide 1 to {most} symbols, but "
            "these letters come with only one such gap, so it finds nothing more.",
            "{cell} takes the occurrences of {sources}. A dash may hide 1 to {most} symbols, so "
            "it has more occurrences than any one of them.",
            len(sources),
            cell=named(self.look, event.cell),
            sources=listed(sources, SOURCES_NAMED),
            most=self.rules.max_gap,
        )

    def counted(self, event: Counted) -> str:
        quorum, total = self.rules.quorum, len(event.cells)
        if not total:
            return say("The scan found no cell to count.")
        if self.rules.apart:
            return counted_apart(event.rare, total, quorum)
        if not event.rare:
            return say("Every cell starts in at least {quorum} places.", quorum=quorum)
        if event.rare == total:
            return say_n(
                "The only cell starts in fewer than {quorum} places. No motif can begin with it.",
                "All {n} cells start in fewer than {quorum} places. No motif can begin with one "
                "of those.",
                total,
                quorum=quorum,
            )
        return say_n(
            "Of {total} cells, {n} starts in fewer than {quorum} places. No motif can begin with "
            "it.",
            "Of {total} cells, {n} start in fewer than {quorum} places. No motif can begin with "
            "one of those.",
            event.rare,
            total=total,
            quorum=quorum,
        )

    def dropped(self, event: Dropped) -> str:
        left = len(event.cells)
        if event.rare:
            dropping = say_n(
                "Dropping it leaves {left}.", "Dropping them leaves {left}.", event.rare, left=left
            )
        else:
            dropping = say("There is no cell to drop.")
        if left < 2:
            return dropping
        order = say(
            "The cells that stay are put in order: those with the fewest don't cares first, and "
            "those with a dash last."
        )
        return passage(dropping, order)

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Combined):
            return about_dash(self.board, event)
        assert isinstance(event, Scanned)
        return which_cell(self.board, event)

    def ending(self, cells: Cells, view: View) -> Scene:
        if not cells:
            sentence = say(
                "No cell starts in {quorum} places, so there is no motif. Try a larger gap.",
                quorum=self.rules.quorum,
            )
            sentence = no_motif(self.rules) if self.rules.apart else sentence
            return self.draw(
                sentence if self.text[1:] else TOO_SHORT, cell_table(self.look, {}, view), view
            )
        cell = list(cells)[view.number("cell", 0, len(cells))]
        sentence = say_n(
            "The next chapter grows motifs from {n} cell. It is drawn under the text.",
            "The next chapter grows motifs from {n} cells. Choose one to see it in the text.",
            len(cells),
        )
        table = cell_table(self.look, cells, view, cell, chosen=True)
        return self.draw(sentence, table, view, [(cell, cells[cell], "")])

    def draw(
        self,
        sentence: Rich,
        table: Table,
        view: View,
        groups: Sequence[Group] = (),
        focus: int | None = None,
    ) -> Scene:
        top = at_spans(say("The text"), self.look, self.matcher, groups, view, focus, rows=4)
        return Scene(sentence, [top, table], split=0.36)
