"""The chapter in which the reader's pattern grows."""

from repetend.engines.motifs.extension import Blocked, Checked, Event, Extension, Found
from repetend.engines.motifs.strand import Motif
from repetend.engines.work import Metered
from repetend.frames import Box, Cell, Mark, Rich, Scene, Span, Tape, Track
from repetend.kit.options import Phrase
from repetend.kit.patterns import GAP, parse_pattern, pattern_cell
from repetend.kit.prose import joined, listed, times
from repetend.kit.view import View, columns_that_fit

from .base import QUORUM, MotifChapter
from .drawing import Layer

PATTERN = Phrase(
    "pattern",
    "Pattern",
    "the pattern to grow; . is a don't care and \\. a full stop",
    per_input=True,
)
ROWS = 5


class Maximal(MotifChapter[Event, Extension]):
    name = "maximal"
    title = "Maximal motifs"
    pseudocode = {
        "find": "Find the occurrences, and line them up",
        "check": "For each column inside, right, then left:",
        "fill": "  all letters equal: the pattern takes it",
        "leave": "  otherwise: it stays a don't care",
        "stop": "  stop where an occurrence meets an end",
        "done": "The result is the maximal extension",
    }
    why = (
        "A letter that every occurrence shares can be added for free: the pattern says more, and "
        "still occurs in the same places.",
        "One column does not affect another, so the order does not matter and the result is "
        "unique. A column that differs is no reason to stop, since a later one may agree.",
        "Many patterns grow into the same maximal motif, which then stands for them all.",
    )
    main_events = (Found, Blocked)
    options = (PATTERN, QUORUM)

    def prepare(self) -> None:
        super().prepare()
        self.pattern = parse_pattern(self.settings[PATTERN], self.look.unit) or self.some_repeat()
        self.extension = Extension(self.text, self.pattern, self.quorum)

    def some_repeat(self) -> list[str | None]:
        """With no pattern typed, take the rarest letter that makes the quorum."""
        counts = {
            letter: self.artist.strand.where(letter).bit_count() for letter in self.text[:200]
        }
        enough = [letter for letter, count in counts.items() if count >= self.quorum]
        return [min(enough, key=counts.__getitem__)] if enough else [*self.text[:1]]

    def steps(self) -> Metered[Event, Extension]:
        return self.extension.grow()

    def grown(self) -> Layer:
        solid = self.extension.solid
        offsets = range(min(solid, default=0), max(solid, default=-1) + 1)
        return Layer(
            "Pattern", [solid.get(at) for at in offsets], offsets.start, Cell("", colour=0)
        )

    def spelled(self, items: Layer) -> Cell:
        glyphs = [GAP if item is None else self.look.glyph(item) for item in items.items[:40]]
        return Cell(pattern_cell(self.look, glyphs, 22).text, "pattern", 0)

    def opening(self, view: View) -> Scene:
        sentence: Rich = (
            "How many letters can ",
            self.spelled(self.grown()),
            " take on without losing an occurrence? Type any pattern above, with . for a "
            "don't care.",
        )
        return self.draw("find", sentence if self.text else self.no_motif(), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        positions = self.extension.positions
        if isinstance(event, Found):
            found = f" occurs at {listed(positions)}." if positions else " does not occur at all."
            more = " Line those places up." * (len(positions) > 1)
            return self.draw(
                "find", ("The pattern ", self.spelled(self.grown()), found, more), None, view
            )
        if isinstance(event, Blocked):
            side, end = ("right", "end") if event.offset > 0 else ("left", "start")
            sentence = (
                f"The occurrence at {event.position} has reached the {end} of the text. A letter "
                f"further {side} would lose it, so the pattern stops growing on this side."
            )
            return self.draw("stop", sentence, event.offset, view)
        return self.checked(event, view)

    def checked(self, event: Checked, view: View) -> Scene:
        letters = [self.look.cell(letter) for letter in dict.fromkeys(event.letters)]
        if len(letters) == 1:
            told: Rich = (
                "Every occurrence has ",
                letters,
                " here, so the pattern takes it and loses none.",
            )
            return self.draw("fill", told, event.offset, view)
        differ = joined([*letters[:3], "others"] if len(letters) > 3 else letters)
        told = (
            "This column holds ",
            differ,
            ". Any one letter would lose an occurrence, so it is a don't care.",
        )
        return self.draw("leave", told, event.offset, view)

    def ending(self, result: Extension, view: View) -> Scene:
        typed, self.extension = self.spelled(self.grown()), result
        count, grown = len(result.positions), self.grown()
        sentence: Rich = (
            ("The maximal extension of ", typed, " is ", self.spelled(grown))
            if list(grown.items) != self.pattern
            else ("The pattern ", typed, " is maximal already"),
            ". In every other column its occurrences differ, or one runs off the text.",
        )
        if count < self.quorum:
            occurs = f"occurs only {times(count)}" if count else "does not occur"
            sentence = (
                "The pattern ",
                typed,
                f" {occurs}, under the quorum of {self.quorum}. It is no motif.",
            )
        return self.draw("done", sentence if self.text else self.no_motif(), None, view)

    def draw(self, line: str, sentence: Rich, offset: int | None, view: View) -> Scene:
        return Scene(sentence, [self.lined_up(offset, view), self.in_text(view)], split=0.62)

    def lined_up(self, offset: int | None, view: View) -> Tape:
        positions, grown = self.extension.positions or [0], self.grown()
        drawn = positions if len(positions) <= ROWS else [*positions[: ROWS - 1], positions[-1]]
        extent = range(-positions[-1] - 1, len(self.text) - positions[0] + 1)
        focus = (len(self.pattern) // 2 if offset is None else offset) - extent.start
        window, pager = view.window("columns", len(extent), columns_that_fit(self.text, 0), focus)
        shown = extent[window.start : window.stop]

        def mark(column: int) -> Mark:
            return "" if column in self.extension.solid or column == offset else "faint"

        found = bool(self.extension.positions)
        layers = [Layer(f"At {at}" if found else "Text", self.text, -at) for at in drawn]
        tracks = [
            self.artist.track(f"row{row}", layer, shown, mark) for row, layer in enumerate(layers)
        ]
        pattern = self.artist.track("answer", grown, shown, lambda _: "solid")
        return Tape(
            title="The occurrences, lined up",
            note=f"{len(drawn)} of {len(positions):,} are drawn" if drawn is not positions else "",
            tracks=[*tracks, Track(pattern.label, pattern.cells, rule=True)],
            columns=(shown.start, shown.stop),
            boxes=[Box("now", Span(0, at, at, len(tracks) + 1)) for at in shown if at == offset],
            pager=pager,
            empty="There is no input yet.",
        )

    def in_text(self, view: View) -> Tape:
        grown, positions = self.grown(), self.extension.positions
        motif = None
        if positions:
            solid = sum(1 << at - grown.shift for at in self.extension.solid)
            at = sum(1 << position + grown.shift for position in positions)
            motif = Motif(positions[0] + grown.shift, solid, at)
        return self.artist.at_occurrences("In the text", motif, view, rows=4, like=grown.like)
