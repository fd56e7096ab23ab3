"""Common motifs for the command line and the API."""

from repetend.engines.budget import Budget, OutOfBudgetError
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Motif
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.options import Choice, Settings
from repetend.kit.prose import counted
from repetend.kit.report import Report
from repetend.lessons.motifs.base import BUDGET
from repetend.lessons.motifs.report import motif_report

from .chapters import places

KIND = Choice(
    "kind", "Kind", "strong or weak", (("strong", "strong"), ("weak", "weak")), default="strong"
)


def report(text: Text, settings: Settings) -> Work[Report]:
    budget, is_weak = Budget(settings[BUDGET]), settings[KIND] == "weak"
    common = Common(text.symbols, text.second, budget)
    yield from quietly(
        common.weak_basis() if is_weak else common.strong_basis(), lambda: budget.share
    )
    motifs = common.strong
    try:
        for motif in common.weak.motifs if is_weak else ():
            motif.at = common.strand.located(motif).at
            motifs.append(motif)
            yield budget.share
    except OutOfBudgetError:
        common.complete = False

    def fields(motif: Motif) -> dict[str, object]:
        pairs = {"pairs": [list(pair) for pair in common.pairs[motif]]} if is_weak else {}
        return {"positions": list(common.lists(motif)), **pairs}

    headline = f"{counted(len(motifs), 'motif')} in the {settings[KIND]} basis."
    if common.complete and not motifs:
        headline = "There is no common motif: the strings share no symbol."
    return motif_report(
        headline,
        text,
        common.strand,
        motifs,
        common.complete,
        fields,
        lambda motif: places(common, motif, 8),
    )
