"""What a compression is made of."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from .gain import Candidate, Scheme
from .ranking import Ranking


@dataclass(frozen=True)
class Use:
    """One occurrence of a phase's motif."""

    phase: int
    origins: Sequence[int]  # the input positions that it covers
    letters: Sequence[int]  # the letters' offsets among those

    def under_gaps(self) -> set[int]:
        """The input positions that the motif does not spell."""
        spelled = {self.origins[at] for at in self.letters}
        return set(self.origins) - spelled


@dataclass(frozen=True)
class Phase:
    motif: Candidate
    uses: Sequence[Use]


Left = Sequence[int | Use]  # input positions, and pointers


@dataclass(frozen=True)
class Compression:
    source: Sequence[str]
    scheme: Scheme
    left: Left
    phases: Sequence[Phase] = ()
    ranking: Ranking = field(
        default_factory=Ranking
    )  # the last
    complete: bool = True  # Every ranking was exact.

    def is_full(self) -> bool:
        """Whether the dictionary has no room left."""
        return len(self.phases) == self.scheme.dictionary_size

    def lost(self) -> set[int]:
        """The input positions that cannot be decoded."""
        return {
            at
            for phase in self.phases
            for at in holes_of(phase, self.scheme)
        }


def holes_of(phase: Phase, scheme: Scheme) -> set[int]:
    """What lies under a gap is lost, unless it is sent too."""
    if scheme.lossless:
        return set()
    return {at for use in phase.uses for at in use.under_gaps()}
