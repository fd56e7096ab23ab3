"""A list of motifs for the command line."""

from collections.abc import Callable, Sequence

from repetend.api.motifs import Found
from repetend.engines.motifs.strand import Packed
from repetend.messages import passage, say

from ..budgets import RAN_OUT
from ..report import Report
from .artist import Artist


def motif_report(
    artist: Artist,
    found: Found,
    counted: str,
    if_none: str,
    entries: Callable[[], Sequence[object]],
    places: Callable[[Packed], str],
) -> Report:
    """`counted` is the number of motifs with its noun, and `if_none` says why there are none."""
    if not found.complete:
        headline = passage(say("Found so far: {motifs}.", motifs=counted), RAN_OUT)
    else:
        headline = say("{motifs}.", motifs=counted) if found.motifs else if_none

    def line(motif: Packed) -> str:
        return say("{motif}  at {places}", motif=artist.name(motif, 70).text, places=places(motif))

    return Report(
        headline=headline,
        count=len(found.motifs),
        facts={"complete": found.complete},
        lists=lambda: {"motifs": entries()},
        lines=lambda: sorted(map(line, found.motifs)),
    )
