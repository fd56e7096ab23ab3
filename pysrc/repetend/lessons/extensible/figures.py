"""What the article computes and draws."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import log2

from repetend.algorithms.extensible import miner
from repetend.algorithms.extensible.cells import collect
from repetend.algorithms.extensible.information import information
from repetend.algorithms.extensible.patterns import DASH, Pattern, Rules, lying_apart
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.extensible.ranking import by_information, scored
from repetend.engines.extensible.search import maximal_motifs
from repetend.frames import Lane, Overview, Row, Scene, Table, Track
from repetend.inputs import Reading, read
from repetend.inputs.library import content_of
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import say, verbatim

from .drawing.alignment import aligned
from .drawing.occurrences import at_spans, spans_in_words
from .drawing.tree import SearchTree
from .examples import EIGHT_LETTERS

LOOK, RULES = Look("characters"), Rules()
TRIED, EIGHT, WIDENING, MEETING = "abzdabyxd", EIGHT_LETTERS.text, "axbaxybaxyzb", "xyapbxyaazbc"
CROWDED = "xabxabx"


def pattern_of(name: str) -> Pattern:
    letters, gaps = [name[0]], [0]
    for item in name[1:]:
        if item in "∘⋯":
            gaps[-1] += DASH if item == "⋯" else 1
        else:
            letters.append(item)
            gaps.append(0)
    return Pattern(tuple(letters), tuple(gaps[:-1]))


def spans(name: str, text: str = EIGHT, max_gap: int = 2) -> str:
    return spans_in_words(Matcher(text, Rules(max_gap=max_gap)).spans(pattern_of(name)), 6)


def judged(name: str, text: str = EIGHT) -> miner.Event:
    return next(event for event in miner.mine(text, RULES) if event.pattern == pattern_of(name))


def found(text: str, *, apart: bool = False) -> list[str]:
    return [named(LOOK, motif).text for motif, _ in result_of(miner.mine(text, Rules(apart=apart)))]


def under(text: str, *names: str, max_gap: int = 2) -> Scene:
    """The text, with each pattern at its occurrences on lines of its own."""
    matcher = Matcher(text, Rules(max_gap=max_gap))
    tape = at_spans("", LOOK, matcher, (), View())
    tracks, boxes = [tape.tracks[0]], []
    for name in names:
        pattern = pattern_of(name)
        own = at_spans("", LOOK, matcher, [(pattern, matcher.spans(pattern), "")], View())
        for box in own.boxes:
            span = replace(box.span, track=box.span.track + len(tracks) - 1)
            boxes.append(replace(box, id=name + box.id, span=span))
        lanes = [track.cells for track in own.tracks[1:] if track.cells]
        tracks += [Track("", [replace(x, id=name + x.id) for x in cells]) for cells in lanes]
    return Scene("", [replace(tape, tracks=tracks, boxes=boxes)])


PROTEIN = read(content_of("ctcf"), Reading(), 1000)
FOR_PROTEIN = Rules(quorum=10, max_gap=12, apart=True)
ALPHABET = len(set(PROTEIN.symbols))
LETTER_BITS, DASH_BITS = log2(ALPHABET), log2(FOR_PROTEIN.max_gap)
_mined = result_of(maximal_motifs(PROTEIN.symbols, FOR_PROTEIN, Budget(20_000_000)))
RANKED = sorted(
    result_of(scored(_mined.motifs, PROTEIN.symbols, FOR_PROTEIN, "")), key=by_information
)
RIGID_FINGER, _, FINGER = RANKED[:3]


def fingers() -> Scene:
    size, matcher = len(PROTEIN.symbols), Matcher(PROTEIN.symbols, FOR_PROTEIN)
    rows = aligned(FINGER.pattern, FINGER.apart, PROTEIN, matcher, View())
    lane = Lane("", "", 0, size, "0", [(first, last + 1) for first, last in FINGER.apart])
    arcs = list(pairwise(first for first, _ in FINGER.apart))
    whole = Overview(
        title=say("Where they lie in the protein"), lanes=[lane], links=(), chosen=arcs
    )
    return Scene("", [replace(rows, title=""), whole])


def stretching() -> list[Scene]:
    return [under(TRIED, name) for name in ("ab∘d", "ab∘∘d", "ab⋯d")]


def widening(max_gap: int) -> Scene:
    return under(WIDENING, "a⋯b", max_gap=max_gap)


def pooling() -> list[Scene]:
    rows = [
        Row(repr(cell), [named(LOOK, cell), spans_in_words(places)])
        for cell, places in CELLS.items()
    ]
    table = Table(title="", head=[say("Cell"), say("Spans")], rows=rows, align="lL")
    shown = (("ab", "a∘c", "a∘∘a"), ("a∘c", "a∘∘c"), ("a∘c", "a∘∘c", "a⋯c"))
    return [*(under(EIGHT, *names) for names in shown), Scene("", [table])]


def joining() -> list[Scene]:
    return [under(EIGHT, *names) for names in (("bc", "ca"), ("bca",), ("bca", "a⋯c"), ("bca⋯c",))]


def cutting() -> list[Scene]:
    return [under(EIGHT, *names) for names in (("b⋯a", "b∘a"), ("b∘a", "bca"), ("ca", "bca"))]


def meeting() -> list[Scene]:
    return [under(MEETING, name) for name in ("a⋯b", "x⋯a⋯b", "a⋯bc", "x⋯a⋯bc")]


def whole_search() -> Scene:
    """No pattern is in focus, and none is struck out, so that every gap can be read."""
    tree = SearchTree()
    for event in miner.mine(EIGHT, RULES):
        tree.add(event)
    drawn = tree.drawn(LOOK)
    branches = [
        replace(x, cell=replace(x.cell, mark="bad")) if x.cell.mark in ("gone", "focus") else x
        for x in drawn.branches
    ]
    return Scene("", [replace(drawn, branches=branches)])


def sharing() -> Scene:
    return under("aaxbcdef", "a⋯bcdef")


def ranking() -> Scene:
    rows = [
        Row(x.written, [named(LOOK, x.pattern, 30), str(len(x.apart)), f"{x.score:.1f}"])
        for x in RANKED[:5]
    ]
    head = [say("Motif"), say("Apart"), say("Bits")]
    return Scene("", [Table(title="", head=head, rows=rows, align=verbatim("Lrr"))])


def _is_outdone(name: str, text: str, kind: type[miner.Bettered], better: str) -> bool:
    event = judged(name, text)
    return isinstance(event, kind) and event.better == pattern_of(better)


def _hidden(places: Sequence[tuple[int, int]]) -> set[int]:
    """By the finger's dash."""
    return {last - first - RIGID_FINGER.pattern.size() for first, last in places}


CELLS = result_of(collect(EIGHT, RULES))
ALL_CELLS = len(list(collect(EIGHT, RULES))[-2].cells)
TRIES = len(list(miner.mine(EIGHT, RULES)))
ASKED_BITS = round(information(pattern_of("ab⋯c"), 5, 4, 2))

# What the prose says in words.
assert _mined.complete
assert [x.written for x in RANKED[:3]] == ["C..C............H", "E-E", "C..C............H-H"]
assert (len(FINGER.apart), len(RIGID_FINGER.apart), _hidden(FINGER.apart)) == (10, 11, {3, 4})
assert [named(LOOK, cell).text for cell in CELLS] == ["bc", "ca", "b∘a", "a⋯c", "b⋯a"]
assert (found(TRIED), found(EIGHT)) == (["ab⋯d"], ["bca", "a⋯ca"])
assert (found("aaxbcdef"), found("aaxbcdef", apart=True)) == (["a⋯bcdef"], [])
assert isinstance(judged("bca⋯c"), miner.Rare)
assert _is_outdone("b⋯a", EIGHT, miner.Loose, "b∘a")
assert _is_outdone("b∘a", EIGHT, miner.Loose, "bca")
assert _is_outdone("ca", EIGHT, miner.CutOnLeft, "bca")
assert _is_outdone("a⋯c", EIGHT, miner.GrowsRight, "a⋯ca")
assert _is_outdone("a⋯b", MEETING, miner.GrowsLeft, "x⋯a⋯b")
assert "a⋯bc" in found(MEETING)
assert (spans("x⋯a⋯bc", MEETING), found(CROWDED, apart=True)) == ("5–11", ["xab", "abx"])
assert spans("a⋯b", "axpbaxqrb", 3) == spans("ax⋯b", "axpbaxqrb", 3)
assert isinstance(list(miner.mine(EIGHT, RULES))[-1], miner.Loose)
assert _is_outdone("ab", "xyabxzwab", miner.CutOnLeft, "x⋯ab")
assert _is_outdone("p⋯r", "pqrspxr", miner.Loose, "p∘r")
assert "ab" in found("xabyxabzab")
assert _is_outdone("ab", "xabyxabz", miner.CutOnLeft, "xab")
assert len(lying_apart(judged("a⋯ca").spans)) == 1
