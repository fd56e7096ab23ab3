"""A long motif is known by the stretch round its longest run."""

from repetend.engines.motifs.spelling import Speller
from repetend.engines.motifs.strand import Packed, Strand, lowest

from ..patterns import GAP
from ..symbols import Look

LONGEST_WHOLE = {"words": 12, "characters": 44, "bytes": 44}  # A longer motif is long.
BEFORE_THE_RUN = 3


class Stretches:
    def __init__(self, look: Look, strand: Strand, most: int) -> None:
        """`most` is how many symbols of a run are ever written."""
        self.spell = Speller(strand, look.join(["", ""]), GAP, look.glyph)
        self.room, self.most = LONGEST_WHOLE[look.unit], most

    def is_long(self, motif: Packed) -> bool:
        return len(motif) > self.room

    def name(self, motif: Packed, run: range) -> str:
        """The run comes early, because a narrow table cuts off the end of a name."""
        if not self.is_long(motif):
            return self.spell.whole(motif)
        first = max(0, run.start - BEFORE_THE_RUN)
        size = max(self.room, min(run.stop - first, self.most))
        solid = motif.solid >> first & (1 << size) - 1
        shown = range(first + lowest(solid), first + solid.bit_length())
        before, after = "…" * (shown.start > 0), "…" * (shown.stop < len(motif))
        return before + self.spell.part(motif, shown) + after

    def letters(self, motif: Packed, run: range) -> str:
        return self.spell.part(motif, run[: self.most])
