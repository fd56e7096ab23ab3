"""Substitution for a text that is too long to mine in every phase.

Candidates are listed seldom, and wait in a heap by what they may gain. One is scored again only
when it comes to the top. So a phase can miss the best motif, but the occurrences and the gain of
the one that it takes are exactly those of the definitions.
"""

import heapq
import re
from bisect import insort
from dataclasses import replace
from typing import NamedTuple

from repetend.algorithms.substitute.gain import Candidate, appraise
from repetend.algorithms.substitute.greedy import (
    Chosen,
    Event,
    Placed,
    Ranked,
    Substituted,
    spelled,
    substituted,
    use_of,
)
from repetend.algorithms.substitute.phases import Compression, Phase, Use
from repetend.algorithms.substitute.ranking import Ranking

from ..work import Metered, Work, quietly
from .coded import WALL, alignment, coded, matches, pattern_of
from .hopes import Hope, Turn, sample, turn, worth
from .listing import listed

MOST_LISTINGS = 6
WORTH_LISTING_AGAIN = 0.03  # the share of the text that the last list must have cut
MOST_SCORED = 40  # in one phase
UNSURE = Ranking(counts_all=False, exact=False, from_a_list=True)


class Scored(NamedTuple):
    motif: Candidate
    shape: str
    found: list[re.Match[str]]
    turn: Turn


class Heuristic:
    """It carries on from any point of a run."""

    def __init__(self, run: Compression, done: float = 0) -> None:
        self.start, self.scheme = run, run.scheme
        self.left, self.phases = run.left, list(run.phases)
        self.text = coded(spelled(run.left, run.source), run.scheme)
        self.is_cut = bytearray(len(run.source))
        self.heap: list[tuple[Turn, Hope]] = []  # Their witnesses are places in the input.
        self.done = min(done, 0.9)  # for the progress bar

    def compress(self) -> Metered[Event, Compression]:
        for _ in range(MOST_LISTINGS):
            before, share = len(self.text), (1 - self.done) * 0.3
            yield from quietly(self.list_candidates(), scale=(self.done, self.done + share))
            self.done += share
            listed_at, count = self.done, len(self.heap)
            while not self.is_full() and (scored := (yield from self.best_few())):
                yield from self.take(scored)
                self.done = max(self.done, listed_at + share * (1 - len(self.heap) / count))
            if self.is_full() or before - len(self.text) <= WORTH_LISTING_AGAIN * before:
                break
        return replace(
            self.start,
            left=self.left,
            phases=self.phases,
            ranking=UNSURE,
            complete=False,
        )

    def is_full(self) -> bool:
        return len(self.phases) == self.scheme.dictionary_size

    def list_candidates(self) -> Work[None]:
        for number, hope in enumerate((yield from listed(self.text, self.scheme))):
            self.wait(hope)
            if number % 1024 == 0:
                yield 1.0

    def wait(self, hope: Hope) -> None:
        """Put a candidate in the heap. Its witnesses are places in the present text."""
        ends = [(self.origin(first), self.origin(last)) for first, last in hope.witnesses]
        self.push(Hope(hope.shape, hope.times, hope.length, ends))

    def origin(self, at: int) -> int:
        item = self.left[at]
        return item.origins[0] if isinstance(item, Use) else item

    def push(self, hope: Hope) -> None:
        # Rounding keeps the order the same whichever library takes the logarithms.
        gain = round(worth(hope.shape, hope.times, hope.length, len(self.text), self.scheme), 6)
        if gain > 0:
            heapq.heappush(self.heap, (turn(gain, hope.times * hope.length, self.scheme), hope))

    def best_few(self) -> Work[list[Scored]]:
        """Score from the top of the heap, until none that waits can hope to come first."""
        scored: list[Scored] = []
        is_cut = self.is_cut
        while self.heap and len(scored) < MOST_SCORED:
            if scored and scored[0].turn <= self.heap[0][0]:
                break
            _, hope = heapq.heappop(self.heap)
            whole = [(a, b) for a, b in hope.witnesses if not (is_cut[a] or is_cut[b])]
            if len(whole) < len(hope.witnesses):  # A guess from these spares a search.
                times = hope.times * len(whole) // len(hope.witnesses)
                self.push(Hope(hope.shape, times, hope.length, whole))
                continue
            if one := self.score(hope.shape):
                insort(scored, one, key=self.order)
            yield self.done
        return scored

    def order(self, one: Scored) -> tuple[Turn, str]:
        return one.turn, one.motif.pattern.written(self.scheme.separator)

    def score(self, shape: str) -> Scored | None:
        scheme, n = self.scheme, len(self.text)
        found = matches(shape, self.text, scheme)
        spans = [(match.start(), match.end() - 1) for match in found]
        motif = appraise(pattern_of(shape, scheme), spans, n, scheme)
        if not motif or motif.loss > scheme.max_loss or motif.gain <= 0:
            return None
        if worth(shape, len(spans), motif.covered / len(spans), n, scheme) <= 0:
            return None
        return Scored(motif, shape, found, turn(motif.gain, motif.covered, scheme))

    def take(self, scored: list[Scored]) -> Metered[Event, None]:
        (motif, shape, found, (tier, _)), *others = scored
        for other in others:
            kept, f = other.motif.kept, len(other.motif.kept)
            self.wait(Hope(other.shape, f, other.motif.covered / f, sample(kept, 0, f)))
        best = tuple(one.motif for one in scored if one.turn[0] == tier)
        yield Ranked(replace(UNSURE, best=best, count=len(best)))
        yield Chosen(motif)
        uses = [use_of(alignment(shape, match), self.left, len(self.phases)) for match in found]
        phase = Phase(motif, uses)
        yield Placed(phase)
        self.cut(phase)
        yield Substituted(phase, self.left)

    def cut(self, phase: Phase) -> None:
        kept = phase.motif.kept
        starts, stops = [0, *(last + 1 for _, last in kept)], [*(first for first, _ in kept), None]
        pieces = [self.text[start:stop] for start, stop in zip(starts, stops, strict=True)]
        self.text = (WALL if self.scheme.dictionary_size else "").join(pieces)
        self.left = substituted(self.left, phase, self.scheme)
        self.phases.append(phase)
        for use in phase.uses:
            for at in use.origins:
                self.is_cut[at] = 1
