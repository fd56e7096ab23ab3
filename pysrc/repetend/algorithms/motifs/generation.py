"""New motifs from old ones, by shifted ⊕."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..steps import Steps, result_of
from .covers import covers_of, uncovered
from .patterns import (
    Motif,
    MotifLike,
    Pattern,
    Text,
    occurrences,
    shared_letters,
    trimmed,
)
from .tiling import tiling_basis


@dataclass(slots=True)
class Started:
    basis: Sequence[MotifLike]
    complete: bool = True  # A twin's search may be cut short.


@dataclass(slots=True)
class Combined:
    x: MotifLike
    y: MotifLike
    shift: int
    motif: MotifLike


@dataclass(slots=True)
class Stayed:
    motif: MotifLike


@dataclass(slots=True)
class Lost:
    motif: MotifLike


@dataclass(slots=True)
class Tiled:
    motif: MotifLike


@dataclass(slots=True)
class Kept:
    motif: MotifLike
    witness: int


Event = Started | Combined | Stayed | Lost | Tiled | Kept
Motifs = list[Motif]


def regenerate(
    text: Text, quorum: int
) -> Steps[Started | Combined, Motifs]:
    """Pisanti and others, Section 2.5: a basis generates."""
    #: Start from the tiling basis
    basis = result_of(tiling_basis(text, quorum))
    motifs = list(basis)
    known = {motif.pattern for motif in basis}
    yield Started(basis)
    #: For each known x, basis motif y and shift, make x ⊕ y:
    for x in motifs:  # The list grows as we go.
        for y, shift in alignments(x, basis):
            pattern = shifted_plus(x, y, shift)
            #: if it is new, it is another maximal motif
            if pattern and pattern not in known:
                known.add(pattern)
                motif = located(pattern, text)
                motifs.append(motif)
                yield Combined(x, y, shift, motif)
    #: Return the motifs, once nothing new appears
    return motifs


def next_basis(text: Text, q: int) -> Steps[Event, Motifs]:
    """Pisanti and others, Section 5.1: B(q + 1) from B(q)."""
    #: Start from the tiling basis for quorum q
    basis = result_of(tiling_basis(text, q))
    known = {motif.pattern for motif in basis}
    yield Started(basis)
    #: For each of its motifs:
    kept, lost = [], []
    for motif in basis:
        #: it occurs more than q times: keep it
        if len(motif.positions) > q:
            kept.append(motif)
            yield Stayed(motif)
        #: otherwise it is lost
        else:
            lost.append(motif)
            yield Lost(motif)
    #: For each lost x, basis motif y and shift, make x ⊕ y:
    for x in lost:
        for y, shift in alignments(x, basis):
            pattern = shifted_plus(x, y, shift)
            #: go on with it only if it is new
            if not pattern or pattern in known:
                continue
            known.add(pattern)
            motif = located(pattern, text)
            yield Combined(x, y, shift, motif)
            #: tiled under quorum q + 1: drop it
            covers = covers_of(motif, text, q + 1)
            witness = uncovered(motif, covers)
            if witness is None:
                yield Tiled(motif)
            #: otherwise keep it: a merge of q + 1 copies
            else:
                kept.append(motif)
                yield Kept(motif, witness)
    #: Return what was kept, the basis for quorum q + 1
    return kept


def alignments(
    x: Motif, basis: Motifs
) -> Iterator[tuple[Motif, int]]:
    """Each y, with each shift at which it overlaps x."""
    for y in basis:
        shifts = range(1 - len(y.pattern), len(x.pattern))
        for shift in sorted(shifts, key=abs):
            yield y, shift


def shifted_plus(x: Motif, y: Motif, shift: int) -> Pattern:
    """x ⊕ y: what they share, with y moved to the right."""
    i, j = max(0, shift), max(0, -shift)
    shared = shared_letters([x.pattern[i:], y.pattern[j:]])
    return trimmed(shared, [i, j]).pattern


def located(pattern: Pattern, text: Text) -> Motif:
    """The pattern, with all its occurrences."""
    return Motif(pattern, occurrences(pattern, text))
