"""Count the motifs of strings that are too long for the plain search."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from repetend.algorithms.motifs.census import Measured, Trials
from repetend.algorithms.steps import result_of

from ..work import Metered
from .bases import Bases, maximal_motifs
from .strand import Packed, Strand
from .tiling import Tiling

Counted = Literal["maximal", "irredundant", "tiling"]


def census(trials: Trials, kind: Counted) -> Metered[Measured, None]:
    for done, (x, (text, quorum)) in enumerate(trials.items()):
        yield done / len(trials)
        yield Measured(x, len(motifs_of(tuple(text), quorum, kind)))


@lru_cache(maxsize=64)  # Going back a step replays the whole run.
def motifs_of(text: tuple[str, ...], quorum: int, kind: Counted) -> Sequence[Packed]:
    strand = Strand(text)
    if kind == "tiling":
        return result_of(Tiling(strand, quorum).find_basis()).basis
    if kind == "maximal":
        return [item for item in maximal_motifs(strand, quorum) if isinstance(item, Packed)]
    depths = result_of(Bases(strand, quorum).classify()).depths
    return [motif for motif, depth in depths.items() if depth]
