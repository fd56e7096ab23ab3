"""The pictures that the chapters on motifs share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from repetend.engines.motifs.strand import Motif, Pattern, Strand, bits
from repetend.frames import Arc, Box, Cell, Link, Mark, Placed, Rich, Row, Span, Table, Tape, Track
from repetend.kit.patterns import GAP, item_cell, pattern_cell
from repetend.kit.prose import left_out, listed
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit, select

MOST_LAYERS = 5
MOST_OCCURRENCES = 200
ROWS = 5


@dataclass(frozen=True)
class Layer:
    """A string or a pattern, laid with its first item in column `shift`."""

    label: str
    items: Pattern
    shift: int = 0
    like: Cell | None = None


class Artist:
    def __init__(self, look: Look, strand: Strand) -> None:
        self.look = look
        self.strand = strand.unmetered()

    def name(self, motif: Motif, most: int = 18) -> Cell:
        items = self.strand.pattern(motif, 72)
        glyphs = [GAP if item is None else self.look.glyph(item) for item in items]
        return pattern_cell(self.look, glyphs, most, len(motif))

    def layer(self, label: str, motif: Motif, shift: int = 0) -> Layer:
        return Layer(label, self.strand.pattern(motif), shift, self.name(motif))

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
        tracks = [
            self.track(f"layer{row}", layer, shown, lambda at: "" if at in overlap else "faint")
            for row, layer in enumerate(drawn)
        ]
        last = self.track("answer", answer or Layer("", ()), shown, lambda _: "solid")
        agreed = [placed.column for placed in last.cells if placed.cell.shape != "gap"]
        return Tape(
            title=title,
            note=f"and {len(layers) - len(drawn):,} more" if drawn is not layers else "",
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
            empty="There is no input yet.",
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

    def at_occurrences(  # noqa: PLR0913 - all but three are optional
        self,
        title: str,
        motif: Motif | None,
        view: View,
        *,
        covers: Sequence[tuple[Motif, int]] = (),
        witness: int | None = None,
        part: range | None = None,
        rows: int = 7,
        room: int = 26,
        like: Cell | None = None,
    ) -> Tape:
        """The text, a motif under each occurrence, and the motifs that cover it under those."""
        part = range(len(self.strand.text)) if part is None else part
        text = self.strand.text[part.start : part.stop]

        def starts(drawn: Motif) -> list[int]:
            return [at - part.start for at in drawn.positions if at in part]

        marked = witness - part.start if witness is not None and witness in part else None
        focus = marked if marked is not None else min(starts(motif) if motif else (), default=0)
        size = columns_that_fit([item or "" for item in text[:60]], 0, room)
        window, pager = view.window(title, len(text), size, focus, lead=0.15)
        tracks = [self.track("text", Layer("Text", text), window, lambda _: "")]
        boxes: list[Box] = []
        groups, hidden = _grouped([(motif, 0), *covers] if motif else []), 0
        for number, (drawn, offsets) in enumerate(groups):
            lanes = _packed(starts(drawn), len(drawn), window, focus)
            fit = max(rows - len(tracks) - (len(groups) - number - 1), len(tracks) < rows)
            hidden += sum(map(len, lanes[fit:]))
            items, colours = self.strand.pattern(drawn), like or self.name(drawn)
            for lane in lanes[:fit]:
                cells: list[Placed] = []
                for start in lane:
                    name, layer = f"{number}@{start}", Layer("", items, start, colours)
                    cells += self.track(name, layer, window, lambda _: "").cells
                    mark: Mark = "focus" if (number, start) == (0, marked) else "solid"
                    for offset in offsets:  # Round the motif itself, alone or inside a cover.
                        first = max(start + offset, window.start)
                        stop = min(start + offset + len(groups[0][0]), window.stop)
                        span = Span(len(tracks), first, stop - 1)
                        boxes += [Box(f"{name}+{offset}", span, mark, colours.colour)] * (
                            first < stop
                        )
                label = f"Cover {number}" if number else "Motif"
                tracks.append(Track(label if lane is lanes[0] else "", cells))
        return Tape(
            title=title,
            note=left_out(hidden),
            tracks=tracks,
            columns=(window.start, window.stop),
            boxes=boxes,
            ruler=(window.start, window.stop),
            pager=pager,
            weight=2,
            empty="There is no input yet.",
        )

    def table(
        self,
        title: str,
        motifs: Sequence[Motif],
        view: View,
        focus: int = -1,
        *,
        remark: Callable[[int], tuple[Rich, Mark]] | None = None,
        most: int = 18,
    ) -> Table:
        """The page of a growing list that holds its focus, which is usually the newest."""
        wanted = focus if focus >= 0 else len(motifs)
        shown, pager = view.page(title, len(motifs), ROWS, wanted, fill=True)
        rows = []
        for at in shown:
            said, mark = remark(at) if remark else (f"at {where(motifs[at].at, 4)}", "")
            rows.append(
                Row(
                    str(at),
                    [self.name(motifs[at], most), said],
                    mark or ("focus" if at == focus else ""),
                )
            )
        return Table(
            title=title, rows=rows, align="Lr", height=ROWS, pager=pager, empty="None yet."
        )

    def result(
        self,
        title: str,
        motifs: Sequence[Motif],
        view: View,
        places: Callable[[Motif], Rich] = lambda motif: where(motif.at, 6),
    ) -> tuple[Table, Motif | None]:
        """A list to page through, sort and choose from, and the motif that is chosen."""
        order = view.get("sort") if view.get("sort") in ORDERS else "solid letters"
        ordered = sorted(motifs, key=ORDERS[order])
        chosen = view.number("motif", 0, len(ordered))
        shown, pager = view.page("page", len(ordered), ROWS, chosen)
        chosen = chosen if chosen in shown else shown.start
        rows = [
            Row(
                str(at),
                [
                    self.name(motif, 34),
                    places(motif),
                    f"{motif.solid.bit_count():,}",
                    f"{motif.at.bit_count():,}",
                ],
                "focus" if at == chosen else "",
                select("motif", at),
            )
            for at, motif in ((at, ordered[at]) for at in shown)
        ]
        sorters = [
            Link(
                name.capitalize() + " ↓" * (name == order),
                {"view.sort": name, "view.page": "", "view.motif": ""},
            )
            for name in ORDERS
        ]
        table = Table(
            title=title,
            head=["Motif", "Positions", *sorters],
            rows=rows,
            align="Llrr",
            height=ROWS,
            pager=pager,
            empty="There are none.",
        )
        return table, ordered[chosen] if ordered else None


ORDERS: Mapping[str, Callable[[Motif], int]] = {
    "solid letters": lambda motif: -motif.solid.bit_count(),
    "occurrences": lambda motif: -motif.at.bit_count(),
}


def where(at: int, most: int = 6) -> str:
    first = [f"{position}" for position in islice(bits(at), most)]
    return listed([*first, *[""] * (at.bit_count() - len(first))], most)


def _grouped(covers: Iterable[tuple[Motif, int]]) -> list[tuple[Motif, list[int]]]:
    groups: dict[tuple[int, int], tuple[Motif, list[int]]] = {}
    for motif, offset in covers:
        groups.setdefault((motif.at, motif.solid), (motif, []))[1].append(offset)
    return list(groups.values())


def _arrow(row: int, shift: int) -> Arc:
    label = f"shift {shift}" if shift > 2 else str(shift)
    return Arc(f"shift{row}", Span(row, 0, 0), Span(row, 0, shift - 1), label=label, straight=True)


def _packed(starts: Iterable[int], length: int, window: range, first: int) -> list[list[int]]:
    """Occurrences in as few lanes as will keep them apart. The lane that holds `first` leads."""
    lanes: list[list[int]] = []
    visible = (start for start in starts if window.start - length < start < window.stop)
    for start in islice(visible, MOST_OCCURRENCES):
        lane = next((lane for lane in lanes if lane[-1] + length <= start), None)
        if lane is None:
            lanes.append([start])
        else:
            lane.append(start)
    return sorted(lanes, key=lambda lane: first not in lane) if len(lanes) > 3 else lanes
