"""The option that both lessons on motifs with don't cares have."""

from repetend.api import motifs
from repetend.messages import say

from ..options import Choice

SORT = Choice(
    "sort",
    say("Order"),
    say("pattern, or run for the longest stretch without a don't care first"),
    (("pattern", say("by pattern")), ("run", say("by run"))),
    default=motifs.SORT.default,
)
