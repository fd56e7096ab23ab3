"""The chapter that shows the strong basis of two whole strings."""

from collections.abc import Sequence

from repetend.algorithms.motifs.common import strong_basis
from repetend.api.common import find
from repetend.engines.budget import Budget
from repetend.engines.motifs.common import Common
from repetend.engines.work import Work, quietly
from repetend.frames import Link, Rich
from repetend.inputs import Text
from repetend.kit.chapter import Algorithm
from repetend.kit.explore import Explorer, Findings
from repetend.kit.motifs.findings import SEARCHING, MotifFindings, Ranking, ranking
from repetend.kit.options import TOP
from repetend.kit.prose import listed
from repetend.kit.view import watching
from repetend.messages import say, say_n

from ..examples import REAL_EXAMPLES
from ..narration import no_motif
from ..options import BUDGET, WITH, WITH_RECORD


class Explore(Explorer):
    about = (
        say(
            "What do two long strings share? Each row is one motif of the strong basis, cut down "
            "to the part round its longest run. Watch the ribbons: if they lie side by side, the "
            "shared parts come in the same order in both strings."
        ),
    )
    options = (WITH, WITH_RECORD)
    quiet_options = (TOP, BUDGET)
    examples = REAL_EXAMPLES

    def algorithm(self) -> Algorithm[object]:
        return strong_basis

    def steps(self) -> Work[Findings]:
        both = Common(self.text, self.second, budget := Budget(self.settings[BUDGET]))
        found = yield from quietly(find(both, "strong"), lambda: budget.share, (0, SEARCHING))
        shifts = {motif: pairs[0][1] - pairs[0][0] for motif, pairs in both.pairs.items()}
        ranked = yield from ranking(self.input, both.strand, found, shifts, self.settings[TOP])
        return CommonMotifs(self.input, ranked, both)


class CommonMotifs(MotifFindings):
    overview_note = say("A ribbon joins the copies of a long run. Darker has longer shared runs.")
    linked = 6

    def __init__(self, text: Text, ranked: Ranking, both: Common) -> None:
        super().__init__(text, ranked, (0, both.t_start))
        self.both = both

    def counted(self, results: int) -> str:
        return say_n("{n} motif in the basis", "{n} motifs in the basis", results)

    def label(self, lane: int, position: int) -> str:
        return f"{'st'[lane]} {position:,}"

    def where(self, result: int) -> str:
        in_s, in_t = (listed(self.starts(result, lane), 3) for lane in (0, 1))
        return say("{in_s} in s, and {in_t} in t", in_s=in_s, in_t=in_t)

    def nothing_found(self) -> Rich:
        if not self.ranked.complete:
            return say("No motif of the strong basis was found before that.")
        return no_motif(self.both)

    def actions(self, result: int) -> Sequence[Link]:
        found = self.results[result]
        # The picture of that step begins a whole s to the left of t.
        column = len(self.both.s) + self.both.pairs[found.motif][0][1] + found.run.start
        go = {**watching(found.shift, "weak"), "view.columns": str(max(0, column - 2))}
        return [Link(say("Watch this being made"), go)]
