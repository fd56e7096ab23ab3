"""A text seen through a comb, in which a motif with regular gaps is an exact repeat."""

import math
from typing import NamedTuple

from repetend.algorithms.substitute.gain import Scheme

from .coded import DOTTED, WALL

WIDEST_TOOTH, WIDEST_GAP = 4, 2


class Comb(NamedTuple):
    """It keeps `tooth` symbols, skips `gap`, and so on. So (2, 1) finds ab.cd.ef."""

    tooth: int
    gap: int

    def combed(self, text: str) -> tuple[str, list[int]]:
        """One letter for each tooth, from every start in turn, and where each tooth begins."""
        period, codes = self.tooth + self.gap, dict[str | int, str]()
        places = [at for start in range(period) for at in range(start, len(text) + period, period)]
        letters = []
        for at in places:
            tooth = text[at : at + self.tooth]
            # A wall, or the end of the text, is a letter of its own, so no repeat spans it.
            key = at if WALL in tooth or len(tooth) < self.tooth else tooth
            letters.append(codes.setdefault(key, chr(len(codes))))
        return "".join(letters), places

    def length(self, teeth: int) -> int:
        return teeth * (self.tooth + self.gap) - self.gap

    def shape(self, passage: str) -> str:
        if not self.gap:
            return passage
        starts = range(0, len(passage), self.tooth + self.gap)
        return (DOTTED * self.gap).join([passage[at : at + self.tooth] for at in starts])


SOLID = Comb(1, 0)


def combs_for(scheme: Scheme) -> list[Comb]:
    """For each gap, the narrowest tooth that keeps within the loss limit."""
    if scheme.lossless or not scheme.max_loss:
        return []
    combs = [
        Comb(max(1, math.ceil(gap / scheme.max_loss) - gap), gap)
        for gap in range(1, min(scheme.rules.max_gap, WIDEST_GAP) + 1)
    ]
    return [comb for comb in combs if comb.tooth <= WIDEST_TOOTH]
