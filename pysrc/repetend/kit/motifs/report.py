"""A list of motifs for the command line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from repetend.api.motifs import Found, Selection
from repetend.engines.motifs.runs import longest_run
from repetend.engines.motifs.spelling import Speller
from repetend.engines.motifs.strand import Packed
from repetend.messages import passage, say, say_n

from ..budgets import RAN_OUT
from ..report import FEW, Best, Report
from .artist import Artist
from .stretches import Stretches

LONGEST_LINE = 70  # symbols of a motif


@dataclass(frozen=True)
class Listed:
    """What a report lists, for JSON and for a person."""

    selection: Selection
    spell: Speller
    entries: Callable[[], Sequence[object]]
    places: Callable[[Packed], str]


def motif_report(
    artist: Artist, found: Found, counted: str, if_none: str, listed: Listed
) -> Report:
    """`counted` is the number of motifs with its noun, and `if_none` says why there are none."""
    if not found.complete:
        headline = passage(say("Found so far: {motifs}.", motifs=counted), RAN_OUT)
    else:
        headline = say("{motifs}.", motifs=counted) if found.motifs else if_none
    count = min(len(found.motifs), listed.selection.top or len(found.motifs))
    if count < len(found.motifs):
        cut = say_n("The list keeps only the first.", "The list keeps the first {n}.", count)
        headline = passage(headline, cut)
    return Report(
        headline=headline,
        count=count,
        facts={"complete": found.complete},
        lists=lambda: {"motifs": listed.entries()},
        lines=lambda: _lines(artist, found.motifs, listed),
        best=Best(
            say("The motifs with the longest runs, which are stretches without a don't care:"),
            lambda: _lines(artist, found.motifs, replace(listed, selection=Selection("run", FEW))),
            say("For more of the best, add --sort run --top N."),
        ),
    )


def _lines(artist: Artist, motifs: Sequence[Packed], listed: Listed) -> list[str]:
    selection, places = listed.selection, listed.places
    stretches = Stretches(artist.look, artist.strand, LONGEST_LINE)

    def line(motif: Packed) -> str:
        name = artist.name(motif, LONGEST_LINE).text
        return say("{motif}  at {places}", motif=name, places=places(motif))

    def line_with_run(motif: Packed) -> str:
        run = longest_run(motif.solid)
        name = stretches.name(motif, run)
        if not stretches.is_long(motif):
            return say(
                "{motif}  at {places}, with a run of {n}",
                motif=name,
                places=places(motif),
                n=len(run),
            )
        return say(
            "{motif}  a run of {n} at {places}, in a motif {length} long",
            motif=name,
            n=len(run),
            places=places(replace(motif, at=motif.at << run.start)),
            length=len(motif),
        )

    if selection.is_usual:
        return sorted(map(line, motifs))
    chosen = selection.of(motifs, listed.spell)
    return list(map(line_with_run if selection.sort == "run" else line, chosen))
