"""How each of our methods cuts the text."""

import functools
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from repetend.algorithms.compare import ByGrammar, ByMotifs, ByPointers, Sized
from repetend.algorithms.pointers.encoder import Pointer, size_of
from repetend.algorithms.sequitur.grammar import lengths
from repetend.frames import Box, Mark, Placed, Span, Tape, Track
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say

LONG = 1000  # Such a text opens at its middle, since its first line has nothing to copy from.
OURS = {  # a label, and the link to its own lesson
    "pointers": (say("Pointers"), {"lesson": "pointers"}),
    "sequitur": (say("Sequitur"), {"lesson": "sequitur"}),
    "substitute-lossless": (say("Motifs, lossless"), {"lesson": "substitute", "lossless": "1"}),
    "substitute-lossy": (say("Motifs, lossy"), {"lesson": "substitute"}),
}


@dataclass(frozen=True, slots=True, order=True)
class Piece:
    """A stretch of the input that a method sends as one thing."""

    first: int
    last: int
    kind: int  # Equal kinds are the same rule or motif.


@dataclass(frozen=True)
class Cutting:
    phrases: Sequence[Piece] = ()
    pieces: int = 0  # pointers, rules or motifs
    lost: frozenset[int] = frozenset()

    @property
    def covered(self) -> int:
        return sum(phrase.last - phrase.first + 1 for phrase in self.phrases)


@functools.lru_cache(len(OURS))
def cutting_of(sized: Sized) -> Cutting:
    if isinstance(sized, ByPointers):
        ends = zip(sized.tokens, accumulate(map(size_of, sized.tokens)), strict=True)
        spans = [
            (stop - token.length, stop - 1) for token, stop in ends if isinstance(token, Pointer)
        ]
        return Cutting([Piece(*span, kind) for kind, span in enumerate(spans)], len(spans))
    if isinstance(sized, ByGrammar):
        sizes, top = lengths(sized.rules), sized.rules[0]
        stops = accumulate(sizes[item] if isinstance(item, int) else 1 for item in top)
        phrases = [
            Piece(stop - sizes[item], stop - 1, item - 1)
            for item, stop in zip(top, stops, strict=True)
            if isinstance(item, int)
        ]
        return Cutting(phrases, len(sized.rules) - 1)
    if isinstance(sized, ByMotifs) and (run := sized.run):
        # A later motif can close over the hole that an earlier one left, so each run is a phrase.
        uses = (use for phase in run.phases for use in phase.uses)
        phrases = [Piece(*ends, use.phase) for use in uses for ends in _runs(use.origins)]
        return Cutting(sorted(phrases), len(run.phases), frozenset(run.lost()))
    return Cutting()


def _runs(positions: Sequence[int]) -> Iterable[tuple[int, int]]:
    present = set(positions)
    firsts = [at for at in positions if at - 1 not in present]
    return zip(firsts, (at for at in positions if at + 1 not in present), strict=True)


def cuts(look: Look, text: Sequence[str], sizes: Sequence[Sized], view: View) -> Tape:
    focus = len(text) // 2 if len(text) > LONG else 0
    shown, pager = view.window("text", len(text), columns_that_fit(text, 0, 32), focus)
    known = {sized.method: sized for sized in sizes if sized.bits is not None}
    tracks = [Track(say("Text"), [Placed(f"in{at}", look.cell(text[at]), at) for at in shown])]
    boxes = []
    for method, (label, _) in OURS.items():
        cutting = cutting_of(known[method]) if method in known else Cutting()
        start = bisect_left(cutting.phrases, shown.start, key=lambda phrase: phrase.last)
        kinds: dict[int, int] = {}
        for phrase in cutting.phrases[start : start + len(shown)]:
            first, last = max(phrase.first, shown.start), min(phrase.last, shown.stop - 1)
            if first <= last:
                kinds |= dict.fromkeys(range(first, last + 1), phrase.kind)
                span = Span(len(tracks), first, last)
                boxes.append(Box(f"{method}{phrase.first}", span, "solid", phrase.kind))
        cells = []
        for at in shown if method in known else ():
            mark: Mark = "gone" if at in cutting.lost else "" if at in kinds else "faint"
            cells.append(Placed(f"{method}{at}", look.cell(text[at], mark, kinds.get(at)), at))
        tracks.append(Track(label, cells))
    return Tape(
        title=say("How each method cuts the text"),
        note=say("Boxed: a pointer, rule or motif"),
        tracks=tracks,
        columns=(shown.start, shown.stop),
        boxes=boxes,
        pager=pager,
        empty=say("There is no input yet."),
    )
