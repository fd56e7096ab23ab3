"""Maximal motifs, grown from cells by a depth-first search."""

from dataclasses import dataclass

from ..steps import Steps, result_of
from .cells import Cells, collect
from .matching import Index, extended, index_of, is_motif
from .moves import (
    disjoint,
    filled,
    left_extensions,
    right_extension,
    tightened,
)
from .patterns import Motif, Pattern, Rules, Spans, Text


@dataclass(slots=True)
class Event:
    """The search has judged a pattern."""

    pattern: Pattern
    spans: Spans


class Rare(Event):
    __slots__ = ()


class Found(Event):
    __slots__ = ()


@dataclass(slots=True)
class Bettered(Event):
    better: Pattern  # It is more specific, and loses nothing.


class Loose(Bettered):
    __slots__ = ()


class CutOnLeft(Bettered):
    __slots__ = ()


class GrowsRight(Bettered):
    __slots__ = ()


class GrowsLeft(Bettered):
    __slots__ = ()


def mine(text: Text, rules: Rules) -> Steps[Event, list[Motif]]:
    """Apostolico and others, the search of Table 1, with our
    own test of whether a motif is maximal."""
    motifs: list[Motif] = []
    #: Start from the cells that have the quorum
    cells = result_of(collect(text, rules))
    index = index_of(text, rules)
    stack = list(reversed(cells.items()))
    #: Take each cell, then each join, depth first:
    while stack:
        pattern, spans = stack.pop()
        #: under the quorum: cut the branch
        if not is_motif(spans, index):
            yield Rare(pattern, spans)
            continue
        #: a gap can be tightened or filled: cut
        better = tightened(pattern, spans, index)
        better = better or filled(pattern, spans, index)
        if better:
            yield Loose(pattern, spans, better)
            continue
        #: Apart off, it extends left, no two starts meet: cut
        lefts = left_extensions(pattern, spans, index)
        if not rules.apart and (better := disjoint(lefts)):
            yield CutOnLeft(pattern, spans, better)
            continue
        #: the branch is not cut, so its joins come next
        stack += reversed(joins(pattern, spans, cells, index))
        #: it extends right: not maximal
        if better := right_extension(pattern, spans, index):
            yield GrowsRight(pattern, spans, better)
        #: it extends left, but was not cut: not maximal
        elif better := next(iter(lefts), None):
            yield GrowsLeft(pattern, spans, better)
        #: otherwise it is maximal: report it
        else:
            motifs.append((pattern, spans))
            yield Found(pattern, spans)
    #: Return the maximal motifs
    return motifs


def joins(
    pattern: Pattern, spans: Spans, cells: Cells, index: Index
) -> list[Motif]:
    """Join each cell that starts where an occurrence ends:
    solid cells first, then those with dots, then dashes."""
    letters, gaps = pattern
    onward = {x for _, last in spans for x in index.after[last]}
    found = []
    for gap, letter in sorted(onward):
        longer = Pattern((*letters, letter), (*gaps, gap))
        kept = extended(spans, (gap, letter), index)
        # Dashes can bring many occurrences to one rare cell.
        if is_motif(kept, index) or longer.last_cell() in cells:
            found.append((longer, kept))
    return found
