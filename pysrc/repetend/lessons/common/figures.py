"""What the article computes, and the pictures that it draws for itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from repetend.algorithms.motifs.common import common_merge
from repetend.algorithms.motifs.patterns import Columns, occurrences
from repetend.api.common import Kind, common
from repetend.engines.motifs.strand import Strand
from repetend.frames import Axis, Box, Chart, Point, Scene, Series, Span, Tape, Track
from repetend.inputs import Reading, read
from repetend.inputs.library import content_of
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.patterns import GAP
from repetend.kit.prose import listed
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import say

from .examples import EXAMPLES, FIRST

S, T = FIRST.text, FIRST.options["with"]
SAID, REWORDED = EXAMPLES[2].text.split(), EXAMPLES[2].options["with"].split()
APE, MONKEY = (
    "".join(read(content_of("globins"), Reading(record=record), 1000).symbols)
    for record in (13, 34)
)
SITE = "LS∘LH∘∘KL∘VDP∘NF"
SHIFTS, NEAR = range(1 - len(APE), len(MONKEY)), range(-20, 21)
ARTIST = Artist(Look("characters"), Strand(S))


def items(pattern: str) -> tuple[str | None, ...]:
    return tuple(None if item == GAP else item for item in pattern)


def places(pattern: str, text: str) -> list[int]:
    return occurrences(items(pattern), text)


def at(pattern: str, text: str) -> str:
    return listed(places(pattern, text))


def basis(kind: Kind, s: str = S, t: str = T) -> set[str]:
    return {motif["pattern"].replace(".", GAP) for motif in common(s, t, kind=kind)["motifs"]}


def merge(shift: int, s: str = S, t: str = T) -> str:
    return "".join(item or GAP for item in common_merge(s, t, shift).pattern)


def letters(shift: int) -> int:
    """In the merge of the two proteins."""
    return len(merge(shift, APE, MONKEY).replace(GAP, ""))


def site() -> Scene:
    pattern, columns = items(SITE), range(len(SITE))
    tracks = [
        ARTIST.track(
            label,
            Layer(label, text, -places(SITE, text)[0]),
            columns,
            lambda column: "solid" if pattern[column] else "faint",
        )
        for label, text in ((say("Orangutan"), APE), (say("Marmoset"), MONKEY))
    ]
    shared = ARTIST.track("shared", Layer(say("Shared"), pattern), columns, lambda _: "solid")
    tape = Tape(title="", tracks=[*tracks, replace(shared, rule=True)], columns=(0, len(SITE)))
    return Scene("", [tape])


def laid(s: Sequence[str], t: Sequence[str], shift: int, extent: range) -> Scene:
    artist = Artist(Look("characters" if isinstance(s, str) else "words"), Strand(s))
    pattern, pair = common_merge(s, t, shift)
    answer = Layer(say("Merge"), pattern, pair[1], artist.spelled(pattern)) if pattern else None
    tape = artist.overlay("", [Layer("t", t), Layer("s", s, shift)], answer, View(), extent)
    return Scene("", [tape])


def slid(shift: int) -> Scene:
    return laid(S, T, shift, range(-4, len(T) + 4))


def told(shift: int) -> str:
    pattern, pair = common_merge(S, T, shift)
    if not pattern:
        return say("No column agrees, so there is no merge.")
    return say(
        "The merge is `{merge}`, at {in_s} in s and {in_t} in t.",
        merge=merge(shift),
        in_s=pair[0],
        in_t=pair[1],
    )


def inserted() -> Iterator[Scene]:
    for shift in (0, 1):
        yield laid("COLORFUL", "COLOURFUL", shift, range(9))


def rows(pattern: str, pair: Sequence[int] = (), column: int = 0) -> Scene:
    """Every occurrence, lined up. Two rows may be marked where they share a further letter."""
    own = items(pattern)
    layers = [
        Layer(say("{position} in {string}", position=start, string=name), text, -start)
        for name, text in (("s", S), ("t", T))
        for start in places(pattern, text)
    ]
    shown = range(-3, len(S) - 1)
    solid = [offset for offset, item in enumerate(own) if item]
    tracks: list[Track] = [
        ARTIST.track(f"row{row}", layer, shown, lambda offset: "solid" if offset in solid else "")
        for row, layer in enumerate(layers)
    ]
    shared: Columns = [layers[row].items[column - layers[row].shift] for row in pair]
    assert len(set(shared)) <= 1
    boxes = [Box(f"shared{row}", Span(row, column, column)) for row in pair]
    return Scene(
        "", [Tape(title="", tracks=tracks, columns=(shown.start, shown.stop), boxes=boxes)]
    )


def tiled() -> list[Scene]:
    return [rows("A∘A"), rows("A∘A", (0, 2), 1), rows("A∘A", (1, 3), -1)]


def kept() -> list[Scene]:
    return [rows("ANA", (0, 2), 4), rows("ANA")]


def reworded() -> Scene:
    return laid(SAID, REWORDED, -1, range(-1, len(REWORDED)))


def agreement() -> Scene:
    points = [Point(shift, letters(shift), "focus" if shift == 5 else "") for shift in NEAR]
    chart = Chart(
        title="",
        x=Axis(say("shift"), NEAR[0], NEAR[-1]),
        y=Axis(say("columns that agree"), 0, 50),
        series=[Series(say("letters"), points, 0)],
    )
    return Scene("", [chart])


# What the prose says in its own words.
assert SITE in merge(5, APE, MONKEY)
assert "WGKV" in merge(1, APE, MONKEY)[:20]
assert max(SHIFTS, key=letters) == 5
assert basis("weak") == {"A", "ANA", "ANA∘A", "A∘A"}
assert basis("strong") == {"ANA", "ANA∘A"}
assert [merge(shift, "COLORFUL", "COLOURFUL") for shift in (0, 1)] == ["COLO", "RFUL"]
assert basis("strong", "CARAT", "CABANA") == {"CA∘A", "A∘A"}
