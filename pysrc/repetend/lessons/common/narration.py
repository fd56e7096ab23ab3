"""How the places of a common motif are worded."""

from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.kit.prose import listed
from repetend.messages import say

PROMPT = say(
    "Type s in the box above, and t in the box named With. An empty string shares nothing."
)


def no_motif(both: Common) -> str:
    if both.s and both.t:
        return say("The two strings share no symbol, so they have no common motif.")
    return PROMPT


def places(both: Common, motif: Packed, most: int = 4) -> str:
    in_s, in_t = both.lists(motif)
    return say("{in_s} in s; {in_t} in t", in_s=listed(in_s, most), in_t=listed(in_t, most))
