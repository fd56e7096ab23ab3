"""The paper's families of strings, and experiments that count their motifs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from ..budget import Budget
from ..work import Metered, Work, quietly
from .bases import Bases, maximal_motifs
from .strand import Motif, Strand
from .tiling import Tiling

Counted = Literal["maximal", "irredundant", "tiling"]


def t_string(k: int) -> str:
    return "A" * k + "T" + "A" * k


def s_string(k: int) -> str:
    """The string that makes many motifs of t_string(k) irredundant. k is from 5 to 11."""
    even, odd = ("".join(map(str, range(first, k - 1, 2))) for first in (2, 1))
    a, b, c = ("uv", "wx", "y") if k % 2 else ("u", "vw", "xy")
    return f"{even}{a}{even[::-1]}{b}{even}{odd}{c}{odd[::-1]}z{odd}{t_string(k)}"


@dataclass(slots=True)
class Measured:
    x: int


class Census:
    def __init__(self, kind: Counted, trials: Mapping[int, tuple[Sequence[str], int]]) -> None:
        """Each trial is a string and a quorum."""
        self.kind = kind
        self.trials = trials
        self.counts: dict[int, int] = {}

    def run(self) -> Metered[Measured, "Census"]:
        for x, (text, quorum) in self.trials.items():
            self.counts[x] = yield from self.count(Strand(text, Budget()), quorum)
            yield Measured(x)
        return self

    def count(self, strand: Strand, quorum: int) -> Work[int]:
        if self.kind == "tiling":
            return len((yield from quietly(Tiling(strand, quorum).find_basis())).basis)
        if self.kind == "maximal":
            return sum(isinstance(item, Motif) for item in maximal_motifs(strand, quorum))
        depths = (yield from quietly(Bases(strand, quorum).classify())).depths
        return sum(map(bool, depths.values()))
