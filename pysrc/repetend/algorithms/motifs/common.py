"""Motifs that are common to two strings, s and t."""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from ..steps import Steps, result_of
from .patterns import (
    Motif,
    Pattern,
    Spelled,
    Text,
    occurrences,
    shared_letters,
    trimmed,
)

Pair = list[int]  # a position in s, and one in t
Place = tuple[str, int]  # "s" or "t", and a position there


class Common(NamedTuple):
    pattern: Pattern
    in_s: list[int]
    in_t: list[int]


@dataclass(slots=True)
class Missed:
    shift: int


@dataclass(slots=True)
class Added:
    shift: int
    merge: Spelled
    pair: Pair


@dataclass(slots=True)
class Paired:
    shift: int
    merge: Spelled
    pair: Pair


@dataclass(slots=True)
class Located:
    merge: Spelled


@dataclass(slots=True)
class Tiled:
    merge: Spelled


@dataclass(slots=True)
class Kept:
    merge: Spelled
    witness: Place


WeakEvent = Missed | Added | Paired
StrongEvent = Located | Tiled | Kept
WeakSearch = Steps[WeakEvent, dict[Pattern, list[Pair]]]
StrongSearch = Steps[StrongEvent, list[Common]]


def weak_basis(s: Text, t: Text) -> WeakSearch:
    """Pisanti and others, Section 6.1 and its Theorem 6."""
    pairs: dict[Pattern, list[Pair]] = {}
    #: For each shift, lay s under t and merge them:
    for shift in range(1 - len(s), len(t)):
        merge = common_merge(s, t, shift)
        pattern, pair = merge
        #: no column agrees: go on
        if not pattern:
            yield Missed(shift)
        #: a new motif: add it, with its pair
        elif pattern not in pairs:
            pairs[pattern] = [pair]
            yield Added(shift, merge, pair)
        #: a known motif: it has another pair
        else:
            pairs[pattern].append(pair)
            yield Paired(shift, merge, pair)
    #: Return the distinct merges, which are the weak basis
    return pairs


def strong_basis(s: Text, t: Text) -> StrongSearch:
    """Pisanti and others, Section 6.2, by Definition 26."""
    basis = []
    #: For each merge, find it in s and in t:
    for pattern in result_of(weak_basis(s, t)):
        in_s = occurrences(pattern, s)
        in_t = occurrences(pattern, t)
        merge = Common(pattern, in_s, in_t)
        yield Located(merge)
        #: more specific merges cover every place: drop it
        witness = uncovered_place(merge, s, t)
        if witness is None:
            yield Tiled(merge)
        #: some place has no cover: keep it
        else:
            basis.append(merge)
            yield Kept(merge, witness)
    #: Return what was kept, which is the strong basis
    return basis


def common_merge(s: Text, t: Text, shift: int) -> Motif:
    """What s and t share, with s moved to the right."""
    i, j = max(0, -shift), max(0, shift)
    return trimmed(shared_letters([s[i:], t[j:]]), [i, j])


def uncovered_place(
    merge: Common, s: Text, t: Text
) -> Place | None:
    """The first place whose pairs all give just this merge."""
    bare = {("s", i) for i in merge.in_s}
    bare |= {("t", j) for j in merge.in_t}
    for i, j in product(merge.in_s, merge.in_t):
        if common_merge(s, t, j - i).pattern != merge.pattern:
            bare -= {("s", i), ("t", j)}
    return min(bare, default=None)
