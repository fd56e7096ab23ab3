"""A motif drawn under the text, wherever it occurs."""

from collections.abc import Iterable, Sequence
from itertools import islice

from repetend.engines.motifs.strand import Packed
from repetend.frames import Box, Cell, Mark, Placed, Span, Tape, Track
from repetend.messages import say

from ..prose import left_out
from ..view import View, columns_that_fit
from .artist import NO_INPUT, Artist, Layer

MOST_OCCURRENCES = 200


def at_occurrences(  # noqa: PLR0913 - all but four are optional
    artist: Artist,
    title: str,
    motif: Packed | None,
    view: View,
    *,
    key: str = "text",
    covers: Sequence[tuple[Packed, int]] = (),
    witness: int | None = None,
    part: range | None = None,
    rows: int = 7,
    room: int = 26,
    like: Cell | None = None,
) -> Tape:
    """The text, a motif under each occurrence, and the motifs that cover it under those."""
    part = range(len(artist.strand.text)) if part is None else part
    text = artist.strand.text[part.start : part.stop]

    def starts(drawn: Packed) -> list[int]:
        return [at - part.start for at in drawn.positions if at in part]

    marked = witness - part.start if witness is not None and witness in part else None
    focus = marked if marked is not None else min(starts(motif) if motif else (), default=0)
    size = columns_that_fit([item or "" for item in text[:60]], 0, room)
    window, pager = view.window(key, len(text), size, focus, lead=0.15)
    tracks = [artist.track("text", Layer(say("Text"), text), window, lambda _: "")]
    boxes: list[Box] = []
    groups, hidden = _grouped([(motif, 0), *covers] if motif else []), 0
    for number, (drawn, offsets) in enumerate(groups):
        lanes = _lanes(starts(drawn), len(drawn), window, focus)
        fit = max(rows - len(tracks) - (len(groups) - number - 1), len(tracks) < rows)
        hidden += sum(map(len, lanes[fit:]))
        items, colours = drawn.pattern, like or artist.name(drawn)
        for lane in lanes[:fit]:
            cells: list[Placed] = []
            for start in lane:
                name, layer = f"{number}@{start}", Layer("", items, start, colours)
                cells += artist.track(name, layer, window, lambda _: "").cells
                mark: Mark = "focus" if (number, start) == (0, marked) else "solid"
                for offset in offsets:  # Round the motif itself, alone or inside a cover.
                    first = max(start + offset, window.start)
                    stop = min(start + offset + len(groups[0][0]), window.stop)
                    span = Span(len(tracks), first, stop - 1)
                    boxes += [Box(f"{name}+{offset}", span, mark, colours.colour)] * (first < stop)
            label = say("Cover {number}", number=number) if number else say("Motif")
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
        empty=NO_INPUT,
    )


def _grouped(covers: Iterable[tuple[Packed, int]]) -> list[tuple[Packed, list[int]]]:
    groups: dict[tuple[int, int], tuple[Packed, list[int]]] = {}
    for motif, offset in covers:
        groups.setdefault((motif.at, motif.solid), (motif, []))[1].append(offset)
    return list(groups.values())


def _lanes(starts: Iterable[int], length: int, window: range, first: int) -> list[list[int]]:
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
