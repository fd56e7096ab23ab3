"""The test as it is done on paper: a row for each occurrence, with the cover that it finds."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from repetend.algorithms.motifs.bases import Basis
from repetend.engines.motifs.covers import cover_at
from repetend.engines.motifs.strand import Packed, bits
from repetend.frames import Box, Mark, Rich, Span, Tape, Track
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.prose import left_out
from repetend.kit.view import columns_that_fit
from repetend.messages import say

MOST_ROWS = 6
Cover = tuple[Packed, int]  # with the offset of the motif in it


@dataclass(frozen=True)
class Witness:
    place: int
    near_miss: Cover | None  # what covers it, but does not count


def rows_fit(artist: Artist) -> bool:
    """A partner may be anywhere in a row, so the picture is of use only if it shows them whole."""
    text = artist.strand.text
    return 2 * len(text) <= columns_that_fit([item or "" for item in text[:60]], 0)


def partners(
    artist: Artist, motif: Packed, quorum: int, basis: Basis, witness: Witness | None
) -> Tape:
    text, starts = artist.strand.text, list(islice(bits(motif.at), MOST_ROWS))
    if witness and witness.place not in starts:
        starts[-1] = witness.place
    shown = range(-starts[-1], len(text) - starts[0])
    tracks, boxes, near_miss = [], [], witness and witness.near_miss
    for row, (start, found) in enumerate(_covers(artist, motif, starts, quorum, basis)):
        label: Rich = say("At {position}: witness", position=start)
        if found:
            label = say("At {position}: {cover}", position=start, cover=artist.name(found[0], 10))
        drawn = found or (near_miss if near_miss and _holds(near_miss, start) else None)
        marks = partial(_mark, motif, drawn, "good" if found else "bad")
        cells = artist.track(f"row{row}", Layer("", text, -start), shown, marks).cells
        tracks.append(Track(label, cells))
        cover, offset = drawn or (motif, 0)
        span = Span(row, -offset, len(cover) - offset - 1)
        boxes.append(Box(f"cover{row}", span, "good" if found else "focus"))
    return Tape(
        title=say("Its occurrences, lined up. Has each a cover?"),
        note=left_out(motif.at.bit_count() - len(starts)),
        tracks=tracks,
        columns=(shown.start, shown.stop),
        boxes=boxes,
    )


def _covers(
    artist: Artist, motif: Packed, starts: Sequence[int], quorum: int, basis: Basis
) -> list[tuple[int, Cover | None]]:
    """A cover that has been found serves every row that it can, as in the sentence."""
    rows: list[tuple[int, Cover | None]] = []
    for start in starts:
        earlier = (one for _, one in rows if one and _holds(one, start))
        found = next(earlier, None) or cover_at(artist.strand, motif, start, quorum, basis)
        rows.append((start, found))
    return rows


def _holds(cover: Cover, start: int) -> bool:
    motif, offset = cover
    return bool(motif.at << offset >> start & 1)


def _mark(motif: Packed, cover: Cover | None, further: Mark, column: int) -> Mark:
    def has_letter(pattern: Packed, place: int) -> bool:
        return place >= 0 and bool(pattern.solid >> place & 1)

    if has_letter(motif, column):
        return "solid"
    return further if cover and has_letter(cover[0], column + cover[1]) else "faint"
