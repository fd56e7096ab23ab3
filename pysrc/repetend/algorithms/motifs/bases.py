"""All maximal motifs, and three bases by their definitions."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from ..steps import Steps
from .covers import (
    covers_of,
    uncovered,
    unshifted,
    unshifted_maximal,
)
from .patterns import (
    Motif,
    MotifLike,
    Text,
    merge_at,
    occurrences,
)

Basis = Literal["irredundant", "primitive", "tiling"]
BASES: tuple[Basis, ...] = (
    "irredundant",
    "primitive",
    "tiling",
)


@dataclass(slots=True)
class Listed:
    motif: MotifLike


@dataclass(slots=True)
class Judged:
    motif: MotifLike
    witness: int | None  # With one, the motif is in the basis.
    basis: ClassVar[Basis]


class JudgedIrredundant(Judged):
    basis = "irredundant"


class JudgedPrimitive(Judged):
    basis = "primitive"


class JudgedTiling(Judged):
    basis = "tiling"


Event = Listed | Judged
Motifs = list[Motif]
Search = Steps[Event, tuple[Motifs, Motifs, Motifs]]


def three_bases(text: Text, quorum: int) -> Search:
    """Pisanti and others, Definitions 6, 11 and 9, in turn."""
    irredundant, primitive, tiling = [], [], []
    #: For each maximal motif:
    for motif in maximal_motifs(text, quorum):
        covers = covers_of(motif, text, quorum)
        yield Listed(motif)
        #: irredundant? Count maximal covers with its start
        allowed = unshifted_maximal(covers, text)
        witness = uncovered(motif, allowed)
        yield JudgedIrredundant(motif, witness)
        if witness is None:
            continue
        irredundant.append(motif)
        #: primitive? Count all covers with its start
        witness = uncovered(motif, unshifted(covers))
        yield JudgedPrimitive(motif, witness)
        if witness is None:
            continue
        primitive.append(motif)
        #: tiling? Count all covers, wherever they start
        witness = uncovered(motif, covers)
        yield JudgedTiling(motif, witness)
        if witness is not None:
            tiling.append(motif)
    #: Return the three bases, each inside the one before
    return irredundant, primitive, tiling


def maximal_motifs(text: Text, quorum: int) -> Motifs:
    """Grow each letter, and then each motif's covers."""
    alphabet = dict.fromkeys(text)
    waiting = [occurrences((x,), text) for x in alphabet]
    found = {}
    for positions in waiting:  # The list grows as we go.
        motif = merge_at(text, positions)
        is_new = motif.pattern not in found
        if is_new and len(positions) >= quorum:
            found[motif.pattern] = motif
            for cover in covers_of(motif, text, quorum):
                waiting.append(cover.positions)
    return list(found.values())
