"""The text on which a reader's pattern is tried, and the place where it fails."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from repetend.algorithms.extensible.patterns import Pattern, Spans
from repetend.engines.extensible.matcher import Matcher
from repetend.frames import Box, Cell, Mark, Rich, Span, Tape, Track
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say, say_n

from ..drawing.occurrences import COLUMNS, at_spans, cells_at
from .forms import Spelling

MOST_SPANS = 4  # that are sure to be drawn
MARGIN = 3  # the columns off each end of the text that a pattern may stick out into


class Misfit(NamedTuple):
    """A pattern laid under the text, with one letter that does not belong where it falls."""

    pattern: Pattern
    places: Sequence[int]
    wrong: int  # which of its letters
    sought: Sequence[int]  # the positions where that letter was looked for


class Board:
    def __init__(self, look: Look, text: Sequence[str], matcher: Matcher) -> None:
        self.look, self.text, self.matcher, self.rules = look, text, matcher, matcher.rules
        self.spelling = Spelling(look, text)
        self.is_whole = len(text) <= columns_that_fit(text, 0, COLUMNS) and not self.rules.borders

    def name(self, pattern: Pattern) -> Cell:
        return named(self.look, pattern, 20)

    def misfit(self, pattern: Pattern, start: int) -> Misfit | None:
        """As much of the pattern as fits from this start, and the first letter that does not."""
        ways: dict[int, list[int]] = {start: [start]}
        for at, letter in enumerate(pattern.letters):
            kept = {
                end: way for end, way in ways.items() if [*self.text[end : end + 1]] == [letter]
            }
            if not kept:
                part = Pattern(pattern.letters[: at + 1], pattern.gaps[:at])
                return Misfit(part, ways[min(ways)], at, sorted(ways))
            ways = {
                end + width + 1: [*way, end + width + 1]
                for gap in pattern.gaps[at : at + 1]
                for width in self.rules.widths(gap)
                for end, way in kept.items()
            }
        return None

    def lacks(self, misfit: Misfit) -> Rich:
        letter = self.look.cell(misfit.pattern.letters[misfit.wrong])
        sought = [at for at in misfit.sought if 0 <= at < len(self.text)]
        if not sought:
            return say("Its {letter} would fall outside the text.", letter=letter)
        if len(sought) == 1:
            return say(
                "It needs {letter} at {place}, but the text has {found} there.",
                letter=letter,
                place=sought[0],
                found=self.look.cell(self.text[sought[0]]),
            )
        return say("It needs {letter} in one of the marked places, and none has it.", letter=letter)

    def counted(self, support: int) -> str:
        if self.rules.apart:
            return say_n(
                "It has {n} occurrence apart, and the quorum is {quorum}.",
                "It has {n} occurrences apart, and the quorum is {quorum}.",
                support,
                quorum=self.rules.quorum,
            )
        return say_n(
            "It has {n} start, and the quorum is {quorum}.",
            "It has {n} starts, and the quorum is {quorum}.",
            support,
            quorum=self.rules.quorum,
        )

    def plain(self, marked: Sequence[int] = ()) -> Tape:
        return self.marked(self.showing(say("The text")), marked, "focus")

    def showing(self, title: str, *patterns: tuple[str, Pattern, Spans]) -> Tape:
        """Each pattern at its spans, on tracks of its own under a label."""
        tape = at_spans(title, self.look, self.matcher, (), View())
        tracks, boxes = [tape.tracks[0]], []
        for label, pattern, spans in patterns:
            own = at_spans("", self.look, self.matcher, [(pattern, spans, "")], View(), 0)
            above = len(tracks) - 1
            boxes += [
                replace(
                    box,
                    id=f"{above}/{box.id}",
                    span=replace(box.span, track=box.span.track + above),
                )
                for box in own.boxes
            ]
            tracks += [
                Track(label, [replace(cell, id=f"{above}/{cell.id}") for cell in track.cells])
                for track in own.tracks[1:]
                if track.cells
            ]
        return replace(tape, tracks=tracks, boxes=boxes)

    def marked(self, tape: Tape, places: Sequence[int], mark: Mark = "bad") -> Tape:
        shown = range(*(tape.ruler or tape.columns))
        boxes = [Box(f"{mark}{at}", Span(0, at, at), mark) for at in places if at in shown]
        return replace(tape, boxes=[*tape.boxes, *boxes])

    def failing(self, tape: Tape, misfit: Misfit) -> Tape:
        pattern, places, wrong, sought = misfit
        first, stop = tape.columns
        room = range(max(first - MARGIN, places[0]), min(stop + MARGIN, places[-1] + 1))
        cells = [
            replace(placed, cell=replace(placed.cell, colour=None, mark="bad"))
            if placed.column == places[wrong]
            else placed
            for placed in cells_at(self.look, pattern, places, self.name(pattern), "focus", room)
        ]
        tape = replace(
            tape,
            tracks=[*tape.tracks, Track(say("✕ Yours"), cells)],
            columns=(min(first, room.start), max(stop, room.stop)),
        )
        return self.marked(tape, sought)
