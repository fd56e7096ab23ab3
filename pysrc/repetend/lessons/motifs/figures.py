"""What the article computes, and the pictures that it draws for itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from repetend.algorithms.motifs.census import s_string, t_string
from repetend.algorithms.motifs.patterns import merge_at, occurrences
from repetend.api.motifs import Kind, motifs
from repetend.engines.motifs.strand import Strand
from repetend.frames import Box, Cell, Mark, Scene, Span, Tape, Track
from repetend.inputs import Reading, read
from repetend.inputs.library import content_of
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.patterns import GAP
from repetend.kit.prose import listed
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import say

from .drawing.overlays import hole_on_the_t, merge_layer, sliding, stacked
from .examples import EXAMPLES, FIRST

TEXT, PLANTED, BARE, QUIZ = FIRST.text, EXAMPLES[-1].text, "CACAGTA", "CAGTACAT"
PROTEIN = "".join(read(content_of("ctcf"), Reading(), 1000).symbols)
FINGER = "RPHKC∘∘C∘∘AF∘T∘∘∘L∘∘H"
ARTIST = Artist(Look("characters"), Strand(TEXT))
THREE_ROWS = ARTIST.strand.packed(merge_at(TEXT, [0, 1, 2]))
NINE, S_FIVE = t_string(9), s_string(5)


def items(pattern: str) -> tuple[str | None, ...]:
    return tuple(None if item == GAP else item for item in pattern)


def places(pattern: str, text: str = TEXT) -> list[int]:
    return occurrences(items(pattern), text)


def at(pattern: str, text: str = TEXT) -> str:
    return listed(places(pattern, text))


def found(kind: Kind, text: str = TEXT, quorum: int = 2) -> set[str]:
    listing = motifs(text, kind=kind, quorum=quorum)["motifs"]
    return {motif["pattern"].replace(".", GAP) for motif in listing}


def merge(shift: int, text: str = TEXT) -> str:
    return "".join(item or GAP for item in merge_at(text, [0, shift]).pattern)


def named(pattern: str) -> Cell:
    return ARTIST.spelled(items(pattern))


def finger() -> Scene:
    pattern, columns = items(FINGER), range(len(FINGER))

    def mark(column: int) -> Mark:
        return "solid" if pattern[column] else "faint"

    rows = [
        Layer(say("At {position}", position=start), PROTEIN, -start)
        for start in places(FINGER, PROTEIN)
    ]
    tracks = [ARTIST.track(f"row{row}", layer, columns, mark) for row, layer in enumerate(rows)]
    shared = ARTIST.track("shared", Layer(say("Shared"), pattern), columns, lambda _: "solid")
    tape = Tape(title="", tracks=[*tracks, replace(shared, rule=True)], columns=(0, len(FINGER)))
    return Scene("", [tape])


def slid(shift: int) -> Scene:
    motif = ARTIST.strand.packed(merge_at(TEXT, [0, shift]))
    tape = sliding(ARTIST, 2, (shift,), merge_layer(ARTIST, (shift,), motif), View())
    return Scene("", [replace(tape, title="")])


def lined_up(
    text: str, pattern: str, columns: Sequence[int] = (), pair: Sequence[int] = ()
) -> Tape:
    """The text once for each occurrence. The letters of a pair in these columns are marked."""
    starts, own = places(pattern, text), items(pattern)
    shown = range(-starts[-1], len(text) - starts[0])
    tracks, boxes = [], []
    for row, start in enumerate(starts):
        layer = Layer(say("At {position}", position=start), text, -start)
        tracks.append(
            ARTIST.track(f"row{row}", layer, shown, lambda c: "solid" if _holds(own, c) else "")
        )
        if start in pair:
            assert all(text[start + column] == text[pair[0] + column] for column in columns)
            boxes += [Box(f"{row}:{column}", Span(row, column, column)) for column in columns]
    return Tape(title="", tracks=tracks, columns=(shown.start, shown.stop), boxes=boxes)


def _holds(pattern: Sequence[str | None], column: int) -> bool:
    return 0 <= column < len(pattern) and bool(pattern[column])


def growing() -> Iterator[Scene]:
    for pattern, start, columns in (("TA", 0, ()), (merge(2), -4, (-4, -3, -1))):
        tape = lined_up(TEXT, "TA", columns, places("TA"))
        layer = Layer(say("Pattern"), items(pattern), start)
        below = ARTIST.track("answer", layer, range(*tape.columns), lambda _: "solid")
        yield Scene("", [replace(tape, tracks=[*tape.tracks, replace(below, rule=True)])])


def paper_test() -> Iterator[Scene]:
    yield Scene("", [lined_up(TEXT, "A∘A")])
    yield Scene("", [lined_up(TEXT, "A∘A", [1], [0, 1])])
    yield Scene("", [lined_up(TEXT, "A∘A", [1], [3, 5])])
    yield Scene("", [lined_up(BARE, "A", [-1], [1, 3])])


def over_the_t() -> Scene:
    return Scene("", [replace(hole_on_the_t(3, View()), title="")])


def quorum_three() -> Iterator[Scene]:
    yield Scene("", [replace(stacked(ARTIST, THREE_ROWS, [0, 1, 2], View()), title="")])
    yield Scene("", [lined_up(TEXT, "A∘A", [1], [0, 1])])


def covered(title: str, motif: str, start: int, cover: str, offset: int) -> Tape:
    """One occurrence of a motif, over the occurrence of a cover that holds it."""
    assert start in places(motif)
    assert start - offset in places(cover)
    assert offset in places(motif, cover)
    layers = [
        Layer(say("Text"), TEXT),
        Layer(say("Motif"), items(motif), start, named(motif)),
        Layer(say("Cover"), items(cover), start - offset, named(cover)),
    ]
    tracks: list[Track] = [
        ARTIST.track(f"row{row}", layer, range(len(TEXT)), lambda _: "")
        for row, layer in enumerate(layers)
    ]
    box = Box("held", Span(1, start, start + len(motif) - 1, 2))
    whole = 0, len(TEXT)
    return Tape(title=title, tracks=tracks, columns=whole, boxes=[box], ruler=whole)


def covers() -> Iterator[Scene]:
    for start, cover, offset in ((0, "AAA", 0), (1, "AAA", 0), (3, merge(2), 3), (5, merge(2), 3)):
        yield Scene("", [covered("", "A∘A", start, cover, offset)])


def three_covers() -> Scene:
    return Scene(
        "",
        [
            covered(say("1. Same start, maximal"), "AA", 0, "AAA", 0),
            covered(say("2. Same start, not maximal"), "A∘A", 3, "ATA", 0),
            covered(say("3. Earlier start"), "A", 7, merge(2), 5),
        ],
    )


# What the prose says in its own words.
assert FINGER in merge(28, PROTEIN)
assert places(FINGER, PROTEIN) == [291, 319]
assert [merge(shift) for shift in range(1, 8)] == ["AAA", "AA∘ATA", *["A∘A"] * 3, "A", "A"]
assert found("tiling") == {"AAA", "AA∘ATA"}
assert found("primitive") - found("tiling") == {"A"}
assert found("irredundant") - found("primitive") == {"A∘A"}
assert found("maximal") - found("irredundant") == {"AA"}
assert found("tiling", TEXT, 3) == {"AA", "A∘A"}
assert found("maximal", t_string(3)) == {"A", "AA", "AAA", "A∘A", "AA∘∘AA", "A∘A∘A", "A∘∘∘A"}
assert "A" in found("tiling", BARE)
assert "TA∘AAT" in found("tiling", PLANTED, 3) - found("tiling", PLANTED)
assert [merge(shift, QUIZ) for shift in (2, 3, 5)] == ["A", "A", "CA"]
assert places("A", QUIZ) == [1, 4, 6]
