"""Count the motifs of strings that are too long for the plain search."""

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
        yield Measured(x, _count(tuple(text), quorum, kind))


@lru_cache(maxsize=64)  # Going back a step replays the whole run.
def _count(text: tuple[str, ...], quorum: int, kind: Counted) -> int:
    strand = Strand(text)
    if kind == "tiling":
        return len(result_of(Tiling(strand, quorum).find_basis()).basis)
    if kind == "maximal":
        return sum(isinstance(item, Packed) for item in maximal_motifs(strand, quorum))
    depths = result_of(Bases(strand, quorum).classify()).depths
    return sum(map(bool, depths.values()))
