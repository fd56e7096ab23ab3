"""The motifs of one kind, for the command line."""

from repetend.api import motifs
from repetend.api.texts import separator
from repetend.engines.budget import Budget
from repetend.engines.motifs.strand import Strand
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import where
from repetend.kit.motifs.options import SORT
from repetend.kit.motifs.report import Listed, motif_report
from repetend.kit.options import TOP, Settings
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.messages import say

from .narration import counted
from .options import BUDGET, KIND, QUORUM


def report(text: Text, settings: Settings) -> Work[Report]:
    strand = Strand(text.symbols, Budget(settings[BUDGET]))
    kind, quorum = motifs.KIND.checked(settings[KIND]), settings[QUORUM]
    found = yield from quietly(motifs.find(strand, kind, quorum), lambda: strand.budget.share)
    selection = motifs.Selection.checked(settings[SORT], settings[TOP])
    spell = motifs.speller(strand, separator(text))
    return motif_report(
        Artist(Look(text.unit), strand),
        found,
        counted(kind, len(found.motifs)),
        say("There is no motif: no symbol occurs {times}.", times=counts.times(quorum)),
        Listed(
            selection,
            spell,
            lambda: motifs.entries(found, spell, selection),
            lambda motif: where(motif, 12),
        ),
    )
