"""Extensible patterns as a student writes them: with . for a don't care and - for a dash."""

import re
from dataclasses import replace
from itertools import pairwise

from repetend.algorithms.extensible.matching import alignment, index_of, occurrences
from repetend.algorithms.extensible.patterns import DASH, Pattern, Rules, Span, Spans
from repetend.frames import Cell, Placed

from . import patterns
from .comparison import LOOK, MOST_COLUMNS
from .extensible import named


def pattern_of(written: str) -> Pattern:
    if not re.fullmatch(r"\w((\.*|-)\w)*", written):
        raise ValueError(written)
    gaps = (DASH if gap == "-" else len(gap) for gap in re.split(r"\w", written)[1:-1])
    return Pattern(tuple(re.findall(r"\w", written)), tuple(gaps))


def spans_of(text: str, written: str, max_gap: int) -> Spans:
    return occurrences(pattern_of(written), index_of(text, Rules(max_gap=max_gap)))


def laid(text: str, written: str, max_gap: int, span: Span) -> list[Placed]:
    """A pattern stretched to fit a span. If it does not occur there, what the span does hold."""
    first, last = span
    if not -MOST_COLUMNS < first <= last < MOST_COLUMNS:
        raise ValueError(span)
    pattern, index = pattern_of(written), index_of(text, Rules(max_gap=max_gap))
    if span not in occurrences(pattern, index):
        held = {at: text[at] if 0 <= at < len(text) else "?" for at in range(first, last + 1)}
        return [Placed(str(at), LOOK.cell(symbol, "faint"), at) for at, symbol in held.items()]
    like, places = named(LOOK, pattern), alignment(pattern, span, index)
    letters = dict(zip(places, pattern.letters, strict=True))
    cells = {
        at: Placed(str(at), patterns.item_cell(LOOK, letters.get(at), like=like), at)
        for at in range(first, last + 1)
    }
    for gap, (left, right) in zip(pattern.gaps, pairwise(places), strict=True):
        if gap == DASH:
            hidden = [cells.pop(at) for at in range(left + 1, right)]
            dash = Cell(patterns.DASH, "dash", like.colour, like.key)
            cells[left + 1] = replace(hidden[0], cell=dash, span=len(hidden))
    return [cells[at] for at in sorted(cells)]
