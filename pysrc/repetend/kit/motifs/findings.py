"""A basis as the results of an Explore chapter, ranked by the longest run."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, takewhile

from repetend.api.motifs import Found, speller
from repetend.api.texts import separator
from repetend.engines.motifs.runs import MOTIFS_PER_PAUSE, longest_run, run_totals, runs_by_length
from repetend.engines.motifs.spelling import by_run
from repetend.engines.motifs.strand import Packed, Strand, bits
from repetend.engines.work import Work, quietly
from repetend.frames import Cell, Link, Rich, Tape
from repetend.inputs import Text
from repetend.messages import passage, say, say_n

from .. import counts
from ..budgets import ran_out
from ..explore import Findings, Order, Place
from ..explore.phrases import LONGEST_NAME, SameLength
from ..patterns import GAP
from ..symbols import Look
from ..view import View, select
from .alignment import alignment
from .stretches import Stretches

LONG_RUN, RUNS_SEARCHED = 8, 8
DARKEST_RUN = 16
SEARCHING = 0.8  # of the work; the rest is ranking
ROWS = 6  # of the alignment


@dataclass(frozen=True)
class Ranked:
    motif: Packed
    run: range
    shift: int  # the first that gives it
    name: str
    searched: str  # what Find looks at


@dataclass(frozen=True)
class Ranking:
    results: Sequence[Ranked]
    stretches: Stretches
    totals: Sequence[int]  # of the runs' lengths, along the text
    complete: bool
    caveat: Rich


def ranking(
    text: Text, strand: Strand, found: Found, shifts: Mapping[Packed, int], top: int
) -> Work[Ranking]:
    stretches, results = Stretches(Look(text.unit), strand, LONGEST_NAME), []
    halfway = (SEARCHING + 1) / 2
    for motif in islice(by_run(found.motifs, speller(strand, separator(text))), top or None):
        name = stretches.name(motif, run := longest_run(motif.solid))
        searched = "\n".join([name, *_searched(stretches, motif)])
        results.append(Ranked(motif, run, shifts[motif], name, searched))
        if len(results) % MOTIFS_PER_PAUSE == 0:
            yield SEARCHING + (halfway - SEARCHING) * len(results) / len(found.motifs)
    totals = yield from quietly(
        run_totals(found.motifs, len(strand.text), DARKEST_RUN), scale=(halfway, 1)
    )
    cut = say("Top keeps {n} of {motifs}.", n=top, motifs=counts.motifs(len(found.motifs)))
    caveat = passage(
        "" if found.complete else ran_out(int(strand.budget.limit)),
        cut if len(results) < len(found.motifs) else "",
    )
    return Ranking(results, stretches, totals, found.complete, caveat)


def _searched(stretches: Stretches, motif: Packed) -> list[str]:
    if len(motif) <= LONGEST_NAME:
        return [stretches.spell.whole(motif)]
    runs = takewhile(lambda run: len(run) >= LONG_RUN, runs_by_length(motif.solid))
    return [stretches.letters(motif, run) for run in islice(runs, RUNS_SEARCHED)]


class MotifFindings(Findings):
    """The places of a long motif are those of its longest run."""

    head = say("Motif"), say("Run"), say("Letters"), say("Shift")

    def __init__(self, text: Text, ranked: Ranking, lane_starts: Sequence[int] = (0,)) -> None:
        """`lane_starts` are where the inputs begin in the text that was searched."""
        self.results = results = ranked.results
        self.ranked, self.lane_starts = ranked, lane_starts
        every = range(len(results))
        letters = [-result.motif.solid.bit_count() for result in results]
        orders = {
            "run": Order(say("Longest run"), every),
            "letters": Order(say("Most letters"), sorted(every, key=letters.__getitem__)),
            "shift": Order(say("By shift"), sorted(every, key=lambda at: results[at].shift)),
        }
        super().__init__(text, [result.name for result in results], orders, ranked.caveat)
        self.searched = [self.folded(result.searched) for result in results]

    @abstractmethod
    def label(self, lane: int, position: int) -> str:
        """Of a row in the alignment."""

    @abstractmethod
    def where(self, result: int) -> str:
        """The starts of its places, for a sentence."""

    def folded(self, text: str) -> str:
        return text.replace(GAP, ".").replace("␣", " ").replace("…", "").casefold()

    def figures(self, result: int) -> Sequence[int]:
        found = self.results[result]
        return len(found.run), found.motif.solid.bit_count(), found.shift

    def marked(self, result: int) -> range:
        """The part of a motif that its places cover."""
        found = self.results[result]
        return found.run if self.ranked.stretches.is_long(found.motif) else range(len(found.motif))

    def starts(self, result: int, lane: int) -> list[int]:
        marked, within = self.marked(result), (1 << len(self.lanes[lane])) - 1
        at = self.results[result].motif.at >> self.lane_starts[lane] & within
        return list(bits(at << marked.start))

    def places(self, result: int, lane: int) -> Sequence[Place]:
        return SameLength(self.starts(result, lane), len(self.marked(result)))

    def repeated(self, lane: int, first: int, stop: int) -> float:
        totals, start = self.ranked.totals, self.lane_starts[lane]
        return (totals[start + stop] - totals[start + first]) / (stop - first)

    def sentence(self, result: int) -> Rich:
        found, where = self.results[result], self.where(result)
        motif, stretches = found.motif, self.ranked.stretches
        lanes = (self.starts(result, lane) for lane in range(len(self.lanes)))
        overlaps = any(b - a < len(motif) for starts in lanes for a, b in pairwise(starts))
        times = counts.times(motif.at.bit_count())
        counted = (
            say("It occurs {times}, counting overlaps.", times=times)
            if overlaps
            else say("It occurs {times}.", times=times)
        )
        if not stretches.is_long(motif):
            name = self.cell(result, 44, "focus")
            return passage(
                say("The motif {motif} is at {places}.", motif=name, places=where), counted
            )
        run = stretches.letters(motif, found.run)
        return passage(
            say(
                "This motif's longest run, {run}, is at {places}.",
                run=Cell(run if len(run) <= 30 else run[:29] + "…", "pattern", mark="focus"),
                places=where,
            ),
            say_n(
                "The whole motif has {length} places, and {n} holds a letter.",
                "The whole motif has {length} places, and {n} hold letters.",
                motif.solid.bit_count(),
                length=len(motif),
            ),
            counted,
        )

    def detail(self, result: int, view: View) -> Tape:
        found, offset = self.results[result], self.marked(result).start
        occurrences = [
            (lane, start) for lane in range(len(self.lanes)) for start in self.starts(result, lane)
        ]
        rows, pager = view.page("places", len(occurrences), ROWS)
        shown = [
            (self.label(lane, start), self.lane_starts[lane] + start - offset)
            for lane, start in occurrences[rows.start : rows.stop]
        ]
        tape = alignment(self.look, found.motif, found.run, shown, view)
        if pager and tape.pager:  # A card has one pager, and the columns have taken it.
            more = Link(say("Other occurrences"), pager.next or select("places", 0))
            tape.note = say("These are {rows}. {more}.", rows=pager.label, more=more)
        tape.pager = tape.pager or pager
        return tape
