"""Take the motif that gains most, again and again."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..extensible.matching import alignment, index_of
from ..extensible.patterns import Text
from ..steps import Steps
from .gain import Candidate, Scheme
from .phases import Compression, Left, Phase, Use
from .ranking import Ranking, motifs_of, rank


@dataclass(slots=True)
class Ranked:
    ranking: Ranking


@dataclass(slots=True)
class Chosen:
    motif: Candidate


@dataclass(slots=True)
class Placed:
    phase: Phase


@dataclass(slots=True)
class Substituted:
    phase: Phase
    left: Left


Event = Ranked | Chosen | Placed | Substituted


def compress(
    source: Sequence[str], scheme: Scheme
) -> Steps[Event, Compression]:
    """Apostolico and others, Section Compression by Extensible
    Motifs: its steepest descent. The loss limit is ours."""
    left: Left = list(range(len(source)))
    phases: list[Phase] = []
    #: For each phase, until a dictionary is full:
    while len(phases) != scheme.dictionary_size:
        #: search the text that is left for motifs
        text = spelled(left, source)
        motifs = motifs_of(text, scheme.rules)
        #: rank them by their gain G, and stop if none gains
        n = len(text)
        ranking = rank(motifs, n, scheme)
        if not ranking.best or ranking.best[0].gain <= 0:
            break
        yield Ranked(ranking)
        #: take the best
        motif = ranking.best[0]
        yield Chosen(motif)
        #: lay it on its occurrences that do not overlap
        ways = alignments(motif, text, scheme)
        uses = [use_of(way, left, len(phases)) for way in ways]
        phase = Phase(motif, uses)
        yield Placed(phase)
        #: cut them out, or leave pointers
        left = substituted(left, phase, scheme)
        phases.append(phase)
        yield Substituted(phase, left)
    #: Return the phases, and the text that is left
    return Compression(source, scheme, left, phases, ranking)


def spelled(left: Left, source: Sequence[str]) -> Text:
    """The symbols that are left, with None for a pointer."""
    return tuple(
        source[at] if isinstance(at, int) else None
        for at in left
    )


def alignments(
    motif: Candidate, text: Text, scheme: Scheme
) -> list[list[int]]:
    """Where the letters fall, in each occurrence kept."""
    index = index_of(text, scheme.rules)
    return [
        alignment(motif.pattern, span, index)
        for span in motif.kept
    ]


def use_of(places: list[int], left: Left, phase: int) -> Use:
    """What an occurrence covers, and which are letters."""
    first, last = places[0], places[-1]
    covered = left[first : last + 1]
    origins = [at for at in covered if isinstance(at, int)]
    return Use(phase, origins, [at - first for at in places])


def substituted(
    left: Left, phase: Phase, scheme: Scheme
) -> Left:
    """A dictionary leaves a pointer, and a list nothing."""
    shorter: list[int | Use] = []
    done = 0
    for (first, last), use in zip(phase.motif.kept, phase.uses):
        shorter += left[done:first]
        if scheme.dictionary_size:
            shorter.append(use)
        done = last + 1
    return [*shorter, *left[done:]]
