"""The chapter that shows the tiling basis of a whole text."""

from collections import Counter
from collections.abc import Mapping, Sequence

from repetend.algorithms.motifs.merges import Shifts
from repetend.algorithms.motifs.tiling import tiling_basis
from repetend.api.motifs import Found
from repetend.engines.budget import Budget
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.engines.work import Work, quietly
from repetend.frames import Link, Rich
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.chapter import Algorithm
from repetend.kit.explore import Explorer, Findings
from repetend.kit.motifs.findings import SEARCHING, MotifFindings, Ranking, ranking
from repetend.kit.options import TOP
from repetend.kit.prose import listed
from repetend.kit.tunes import notes_in, tune_of
from repetend.kit.view import watching
from repetend.messages import passage, say

from ..drawing.overlays import column_of
from ..examples import REAL_EXAMPLES
from ..narration import counted, key_of
from ..options import BUDGET, QUORUM


class Explore(Explorer):
    about = (
        say(
            "Which of the thousands of tiling motifs mean something? Each row is one, cut down to "
            "the part round its longest run. Watch the runs, and not the count of letters: most of "
            "the letters far from a run agree by chance."
        ),
        say(
            "In a long text, even a run of a dozen letters of DNA can be an accident. The ranking "
            "says where to look first, and proves nothing."
        ),
    )
    options = (QUORUM,)
    quiet_options = (TOP, BUDGET)
    examples = REAL_EXAMPLES

    def algorithm(self) -> Algorithm[object]:
        return tiling_basis

    def steps(self) -> Work[Findings]:
        strand, quorum = Strand(self.text, Budget(self.settings[BUDGET])), self.settings[QUORUM]
        search = Tiling(strand, quorum).find_basis()
        tiling = yield from quietly(search, lambda: strand.budget.share, (0, SEARCHING))
        shifts_of = {merge: shifts for shifts, merge in tiling.merges}
        firsts = {motif: shifts_of[motif][0] for motif in tiling.basis}
        found = Found(tiling.basis, tiling.complete)
        ranked = yield from ranking(self.input, strand, found, firsts, self.settings[TOP])
        return TilingMotifs(self.input, ranked, shifts_of, quorum)


class TilingMotifs(MotifFindings):
    overview_note = say("An arc joins the copies of a long run. Darker has longer runs.")
    linked = 12

    def __init__(
        self, text: Text, ranked: Ranking, shifts_of: Mapping[Packed, Shifts], quorum: int
    ) -> None:
        super().__init__(text, ranked)
        self.shifts_of, self.quorum = shifts_of, quorum
        self.tune = tune_of(text.symbols, text.unit)
        self.size = len(text.symbols)
        self.agreeing = sum((n / self.size) ** 2 for n in Counter(text.symbols).values())

    def by_chance(self, result: int) -> int | None:
        """How many columns of a long motif's two occurrences would agree in a shuffled text."""
        motif = self.results[result].motif
        is_pair = motif.at.bit_count() == 2 and self.ranked.stretches.is_long(motif)
        return round(len(motif) * self.agreeing) if is_pair else None

    def sentence(self, result: int) -> Rich:
        told, expected = super().sentence(result), self.by_chance(result)
        if expected is None:
            return told
        return passage(told, say("Chance alone would fill about {n} of its places.", n=expected))

    def working(self, result: int) -> Sequence[Rich]:
        expected, found = self.by_chance(result), self.results[result]
        if expected is None:
            return ()
        return [
            say(
                "The motif is all that the text shares with a copy at shift {shift}. The basis "
                "keeps at most one motif for each shift, and the list puts long runs first.",
                shift=found.shift,
            ),
            say(
                "Two letters picked at random from this text are equal with probability about "
                "{p}. So chance fills about {length} × {p} places, or {n}.",
                p=f"{self.agreeing:.4f}",
                length=len(found.motif),
                n=expected,
            ),
            say(
                "So scattered letters say little, and a run says more: each further letter "
                "multiplies its chance by {p}. But a long text has many pairs of places, so "
                "even a long run may be an accident.",
                p=f"{self.agreeing:.4f}",
            ),
        ]

    def counted(self, results: int) -> str:
        return counted("tiling", results)

    def label(self, lane: int, position: int) -> str:
        return say("at {position}", position=position)

    def where(self, result: int) -> str:
        return listed(self.starts(result, 0), 4)

    def sound(self, result: int) -> Sequence[int]:
        return notes_in(self.tune, *self.places(result, 0)[0]) if self.tune else ()

    def nothing_found(self) -> Rich:
        if not self.ranked.complete:
            return say("No motif of the tiling basis was found before that.")
        return say("There is no motif: no symbol occurs {times}.", times=counts.times(self.quorum))

    def actions(self, result: int) -> Sequence[Link]:
        found = self.results[result]
        shifts = self.shifts_of[found.motif]
        column = column_of(found.motif, shifts, found.run.start)
        go = {**watching(key_of(shifts), "tiling"), "view.columns": str(max(0, column - 2))}
        watch = Link(say("Watch this being made"), go)
        return [watch, Link(say("Hear it"), {}, self.sound(result))] if self.tune else [watch]
