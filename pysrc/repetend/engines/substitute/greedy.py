"""The twin of the plain `compress`, which shares a budget among its phases.

The heuristic takes over where the budget ends, and on a long text from the start.
"""

from collections.abc import Sequence

from repetend.algorithms.extensible.patterns import Text
from repetend.algorithms.substitute.gain import Candidate, Scheme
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
from repetend.algorithms.substitute.phases import Compression, Left, Phase, Use
from repetend.algorithms.substitute.ranking import Ranking

from ..extensible import search
from ..extensible.matcher import Matcher
from ..resumable import remembered
from ..work import Metered, Work, quietly
from .heuristic import Heuristic
from .ranking import rank

LONGEST, LONGEST_MINED = 100_000, 5000
SHARE_OF_A_PHASE = 1 / 4  # of the budget that is left
LONGEST_RETRIED = 2000  # On a longer text, the first search that is cut short is the last.
RETRY_AT = 0.7  # After a search is cut short, the next waits until the text is this much of it.


class Substitution:
    def __init__(self, source: Sequence[str], scheme: Scheme, budget: int) -> None:
        self.source = source
        self.scheme = scheme
        self.left: Left = list(range(len(source)))
        self.phases: list[Phase] = []
        self.ranking = Ranking()
        self.complete = True
        self.has_ended = False  # A full search found no gain.
        self.budget = self.unspent = budget
        self.retry_at: float = len(source)

    def compress(self) -> Metered[Event, Compression]:
        if is_too_long(self.source):
            return (yield from Heuristic(self.so_far()).compress())
        yield from self.search()
        run = self.so_far()
        if run.is_full() or self.has_ended:
            return run
        return (yield from Heuristic(run, self.progress()).compress())

    def so_far(self) -> Compression:
        return Compression(
            self.source, self.scheme, self.left, self.phases, self.ranking, self.complete
        )

    def search(self) -> Metered[Event, None]:
        """The phases that mine the text afresh."""
        while len(self.phases) != self.scheme.dictionary_size and not self.is_spent():
            text = spelled(self.left, self.source)
            self.ranking = yield from self.rank_motifs(text)
            if not self.ranking.best or self.ranking.best[0].gain <= 0:
                self.has_ended = self.ranking.exact
                break
            yield Ranked(self.ranking)
            motif = self.ranking.best[0]
            yield Chosen(motif)
            phase = Phase(motif, self.uses_of(motif, text))
            yield Placed(phase)
            self.left = substituted(self.left, phase, self.scheme)
            self.phases.append(phase)
            yield Substituted(phase, self.left)

    def is_spent(self) -> bool:
        return not self.complete and (self.unspent < 0 or len(self.left) > LONGEST_RETRIED)

    def rank_motifs(self, text: Text) -> Work[Ranking]:
        allowance = (
            max(1, int(self.unspent * SHARE_OF_A_PHASE)) if len(text) <= self.retry_at else 0
        )
        earlier = tuple(candidate.pattern for candidate in self.ranking.best)
        ranking, spent = yield from quietly(
            rank(tuple(text), self.scheme, allowance, earlier), self.progress
        )
        self.unspent -= spent
        self.complete &= ranking.exact
        if allowance and not ranking.exact:
            self.retry_at = RETRY_AT * len(text)
        return ranking

    def progress(self) -> float:
        """A rough guess, since the number of phases is not known in advance."""
        shrunk = 1 - len(self.left) / max(1, len(self.source))
        return min(1.0, max(shrunk * 1.5, 1 - self.unspent / self.budget, 0.02))

    def uses_of(self, motif: Candidate, text: Text) -> list[Use]:
        matcher = Matcher(text, self.scheme.rules)
        ways = (matcher.alignment(motif.pattern, span) for span in motif.kept)
        return [use_of(way, self.left, len(self.phases)) for way in ways]


def is_too_long(source: Sequence[str]) -> bool:
    """Whether the heuristic takes the whole run, so that the budget plays no part."""
    return len(source) > LONGEST_MINED


def compressed(source: Sequence[str], scheme: Scheme, budget: int) -> Work[Compression]:
    return quietly(Substitution(source, scheme, budget).compress())


compressed_once = remembered(2)(compressed)  # for the chapters, which replay their runs


def is_small(source: Sequence[str], scheme: Scheme, budget: int) -> bool:
    """Whether the plain `compress` is quick on a text, and yields what its twin would.

    Each text is probed before it is mined, since cutting a motif out can leave a harder one.
    """
    if is_too_long(source) or not search.is_small(source, scheme.rules):
        return False
    run = Substitution(source, scheme, budget)
    for event in run.compress():
        if isinstance(event, Ranked) and not event.ranking.counts_all:
            return False
        if isinstance(event, Substituted) and not search.is_small(
            spelled(event.left, source), scheme.rules
        ):
            return False
    return run.ranking.counts_all
