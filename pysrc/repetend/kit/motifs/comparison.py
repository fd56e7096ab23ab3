"""A student's merges and bases, in the pictures of the lessons on motifs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from repetend.algorithms.motifs.patterns import occurrences
from repetend.engines.motifs.strand import Strand
from repetend.frames import Box, Placed, Rich, Span, Tape, Track

from ..comparison import LOOK, Entry, Side, compared, extent, spelled, under_the_text
from ..patterns import item_cell
from .artist import Artist

Laid = tuple[str, str, int]  # a label, a string, and the column of its first letter


def starts_of(pattern: str, text: str) -> list[int]:
    return occurrences(_items(pattern), text)


def _items(pattern: str) -> tuple[str | None, ...]:
    return tuple(None if item == "." else item for item in pattern)


def slid(
    side: Side, strings: Sequence[Laid], merges: Sequence[Laid], others: Sequence[Laid], note: Rich
) -> Tape:
    """Two strings, and under a line their merge. Where it differs from `others`, it is framed."""
    tracks = [
        Track(label, spelled(f"string{row}", string, start))
        for row, (label, string, start) in enumerate(strings)
    ]
    theirs = {(at, item) for _, merge, start in others for at, item in enumerate(merge, start)}
    boxes = []
    for (label, merge, start), differs in compared(merges[:2], others):
        row = len(tracks)
        cells = spelled(f"merge{row}", merge, start)
        odd = [at for at, item in enumerate(merge, start) if (at, item) not in theirs]
        boxes += [Box(f"{row}/{at}", Span(row, at, at), side.mark) for at in odd]
        tracks.append(Track(side.signed(label) if differs else label, cells, row == len(strings)))
    return Tape(
        title=side.title,
        note=note,
        tracks=tracks,
        columns=extent(tracks),
        boxes=boxes,
        ruler=(0, len(strings[0][1])),
    )


def basis(side: Side, label: str, texts: Sequence[str]) -> Tape:
    """Each pattern under its occurrences. Two texts stand side by side, a column apart."""
    offsets = [sum(len(text) + 1 for text in texts[:number]) for number in range(len(texts))]
    artist = Artist(LOOK, Strand(""))

    def places(pattern: str) -> Iterator[list[Placed]]:
        like = artist.spelled(_items(pattern))
        starts = [
            offset + start
            for offset, text in zip(offsets, texts, strict=True)
            for start in starts_of(pattern, text)
        ]
        for start in starts or [0]:
            yield [
                replace(placed, cell=item_cell(LOOK, item, "" if starts else "faint", like))
                for placed, item in zip(spelled("", pattern, start), _items(pattern), strict=True)
            ]

    letters = [
        placed
        for offset, text in zip(offsets, texts, strict=True)
        for placed in spelled("text", text, offset)
    ]
    entries = [
        Entry("", list(places(pattern)), differs)
        for pattern, differs in compared(side.result, side.other)
    ]
    return under_the_text(side, Track(label, letters), entries, ruler=len(texts) == 1)
