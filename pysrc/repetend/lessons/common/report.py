"""A basis of the common motifs, for the command line."""

from repetend.api import common
from repetend.api.motifs import Selection, speller
from repetend.api.texts import separator
from repetend.engines.budget import Budget
from repetend.engines.motifs.common import Common
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.options import SORT
from repetend.kit.motifs.report import Listed, motif_report
from repetend.kit.options import TOP, Settings
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.messages import say, say_n

from .narration import places
from .options import BUDGET, KIND


def report(text: Text, settings: Settings) -> Work[Report]:
    budget, kind = Budget(settings[BUDGET]), common.KIND.checked(settings[KIND])
    both = Common(text.symbols, text.second, budget)
    found = yield from quietly(common.find(both, kind), lambda: budget.share)
    n, between = len(found.motifs), separator(text)
    selection = Selection.checked(settings[SORT], settings[TOP])
    return motif_report(
        Artist(Look(text.unit), both.strand),
        found,
        say_n("{n} motif in the weak basis", "{n} motifs in the weak basis", n)
        if kind == "weak"
        else say_n("{n} motif in the strong basis", "{n} motifs in the strong basis", n),
        say("There is no common motif: the strings share no symbol."),
        Listed(
            selection,
            speller(both.strand, between),
            lambda: common.entries(both, found.motifs, kind, between, selection),
            lambda motif: places(both, motif, 8),
        ),
    )
