"""Motifs as cells, and strings laid one over another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from repetend.algorithms.motifs.common import Common
from repetend.algorithms.motifs.patterns import Columns, Motif
from repetend.engines.budget import Budget
from repetend.engines.motifs.strand import Packed, Strand
from repetend.frames import Arc, Box, Cell, Mark, Placed, Rich, Span, Tape, Track
from repetend.messages import say, say_n

from ..patterns import GAP, item_cell, pattern_cell
from ..prose import listed
from ..symbols import Look
from ..view import View, columns_that_fit

MOST_LAYERS = 5
MOST_SPELLED = 72  # places of a pattern, from which its name and its colour are made
SALT = 56  # With it, no two motifs of a first example share a colour.
NO_INPUT = say("There is no input yet.")


@dataclass(frozen=True)
class Layer:
    """A string or a pattern, laid with its first item in column `shift`."""

    label: str
    items: Columns
    shift: int = 0
    like: Cell | None = None


class Artist:
    def __init__(self, look: Look, strand: Strand) -> None:
        self.look = look
        self.strand = strand.within(Budget())  # Drawing must not use up the search's budget.

    def name(self, motif: Packed, most: int = 18) -> Cell:
        return self.spelled(motif.first(MOST_SPELLED), most, len(motif))

    def spelled(self, items: Columns, most: int = 18, length: int = 0) -> Cell:
        glyphs = [GAP if item is None else self.look.glyph(item) for item in items[:MOST_SPELLED]]
        return pattern_cell(self.look, glyphs, most, length or len(items), SALT)

    def describe(self, value: object) -> Rich | None:
        """A local variable that holds a motif, a pattern or some numbers."""
        items = value.pattern if isinstance(value, Motif | Common) else value
        if not isinstance(items, tuple | list) or not items:
            return None
        return listed(items) if isinstance(items[0], int) else self.spelled(items)

    def layer(self, label: str, motif: Packed, shift: int = 0) -> Layer:
        return Layer(label, motif.pattern, shift, self.name(motif))

    def overlay(
        self,
        title: str,
        layers: Sequence[Layer],
        answer: Layer | None,
        view: View,
        extent: range,
    ) -> Tape:
        """Layers one over another, and under a line what they have in common."""
        overlap = range(
            max(layer.shift for layer in layers),
            min(layer.shift + len(layer.items) for layer in layers),
        )
        size = columns_that_fit([item or GAP for item in layers[0].items[:60]], 0)
        focus = (answer.shift if answer and answer.items else overlap.start) - extent.start
        window, pager = view.window("columns", len(extent), size, focus, lead=0.2)
        shown = extent[window.start : window.stop]
        drawn = layers if len(layers) <= MOST_LAYERS else layers[: MOST_LAYERS - 1]
        hidden = len(layers) - len(drawn)
        tracks = [
            self.track(f"layer{row}", layer, shown, lambda at: "" if at in overlap else "faint")
            for row, layer in enumerate(drawn)
        ]
        last = self.track("answer", answer or Layer("", ()), shown, lambda _: "solid")
        agreed = [placed.column for placed in last.cells if placed.cell.shape != "gap"]
        return Tape(
            title=title,
            note=say_n("and {n} more", "and {n} more", hidden) if hidden else "",
            tracks=[*tracks, Track(last.label, last.cells, rule=True)],
            columns=(shown.start, shown.stop),
            boxes=[Box(f"agree{at}", Span(0, at, at, len(tracks) + 1), "good") for at in agreed],
            arcs=[
                _arrow(row, layer.shift)
                for row, layer in enumerate(drawn)
                if row and shown.start <= 0 < layer.shift < shown.stop and not drawn[0].shift
            ],
            ruler=(max(0, shown.start), min(shown.stop, len(layers[0].items)))
            if not layers[0].shift
            else None,
            pager=pager,
            empty=NO_INPUT,
        )

    def track(self, name: str, layer: Layer, shown: range, mark: Callable[[int], Mark]) -> Track:
        columns = range(
            max(shown.start, layer.shift), min(shown.stop, layer.shift + len(layer.items))
        )
        cells = [
            Placed(
                f"{name}:{at if name == 'answer' else at - layer.shift}",
                item_cell(self.look, layer.items[at - layer.shift], mark(at), layer.like),
                at,
            )
            for at in columns
        ]
        return Track(layer.label, cells)


def _arrow(row: int, shift: int) -> Arc:
    label = say("shift {shift}", shift=shift) if shift > 2 else str(shift)
    return Arc(f"shift{row}", Span(row, 0, 0), Span(row, 0, shift - 1), label=label, straight=True)
