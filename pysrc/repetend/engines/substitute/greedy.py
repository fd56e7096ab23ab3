"""Take the motif that gains most, again and again."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..extensible.patterns import Matcher
from ..work import Metered, Work, quietly
from .gain import Candidate, Scheme
from .ranking import Ranking, rank

SHARE_OF_A_PHASE = 1 / 4  # of the budget that is left
FREE_PHASES = 20  # However small the budget, the longest repeats are taken.
RETRY_AT = 0.7  # After a search is cut short, the next waits until the text is this much of it.


@dataclass(frozen=True)
class Use:
    """One occurrence of a phase's motif."""

    phase: int
    origins: Sequence[int]  # the input positions that it covers
    letters: Sequence[int]  # the offsets among those at which the motif has a letter


@dataclass(frozen=True)
class Phase:
    motif: Candidate
    uses: Sequence[Use]


@dataclass(slots=True)
class Ranked:
    pass


@dataclass(slots=True)
class Chosen:
    motif: Candidate


@dataclass(slots=True)
class Placed:
    phase: Phase


@dataclass(slots=True)
class Substituted:
    phase: Phase


Event = Ranked | Chosen | Placed | Substituted


class Substitution:
    def __init__(self, source: Sequence[str], scheme: Scheme, budget: int) -> None:
        self.source = source
        self.scheme = scheme
        self.text: list[int | Use] = list(range(len(source)))  # input positions, and pointers
        self.phases: list[Phase] = []
        self.ranking = Ranking((), 0, True, None, True, 0)
        self.complete = True
        self.budget = self.unspent = budget
        self.retry_at: float = len(source)

    def compress(self) -> Metered[Event, "Substitution"]:
        while len(self.phases) != self.scheme.dictionary_size and not self.is_spent():
            self.ranking = yield from self.rank_motifs()
            if not self.ranking.best or self.ranking.best[0].gain <= 0:
                break
            yield Ranked()
            motif = self.ranking.best[0]
            yield Chosen(motif)
            phase = Phase(motif, self.uses_of(motif))
            yield Placed(phase)
            self.substitute(phase)
            yield Substituted(phase)
        return self

    def is_spent(self) -> bool:
        return not self.complete and self.unspent < 0 and len(self.phases) >= FREE_PHASES

    def symbols(self) -> tuple[str | None, ...]:
        return tuple(self.source[item] if isinstance(item, int) else None for item in self.text)

    def rank_motifs(self) -> Work[Ranking]:
        allowance = (
            max(1, int(self.unspent * SHARE_OF_A_PHASE)) if len(self.text) <= self.retry_at else 0
        )
        earlier = tuple(candidate.pattern for candidate in self.ranking.best)
        ranking = yield from quietly(
            rank(self.symbols(), self.scheme, allowance, earlier), self.progress
        )
        self.unspent -= ranking.spent
        self.complete &= ranking.exact
        if allowance and not ranking.exact:
            self.retry_at = RETRY_AT * len(self.text)
        return ranking

    def progress(self) -> float:
        """A rough guess, since the number of phases is not known in advance."""
        shrunk = 1 - len(self.text) / max(1, len(self.source))
        return min(1.0, max(shrunk * 1.5, 1 - self.unspent / self.budget, 0.02))

    def uses_of(self, motif: Candidate) -> list[Use]:
        matcher = Matcher(self.symbols(), self.scheme.rules)
        return [
            Use(
                len(self.phases),
                [item for item in self.text[first : last + 1] if isinstance(item, int)],
                [at - first for at in matcher.alignment(motif.pattern, (first, last))],
            )
            for first, last in motif.kept
        ]

    def substitute(self, phase: Phase) -> None:
        for (first, last), use in reversed(list(zip(phase.motif.kept, phase.uses, strict=True))):
            self.text[first : last + 1] = [use] if self.scheme.dictionary_size else []
        self.phases.append(phase)

    def lost(self) -> set[int]:
        uses = [] if self.scheme.lossless else [use for phase in self.phases for use in phase.uses]
        return {
            at for use in uses for at in set(use.origins) - {use.origins[i] for i in use.letters}
        }
