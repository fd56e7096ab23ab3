"""Which known text is an unknown one most like?"""

from collections.abc import Sequence
from typing import NamedTuple

from ..steps import Steps
from .compressors import Compressor, Packed


class Trial(NamedTuple):
    number: int  # of the known text
    alone: int
    together: Packed

    @property
    def added(self) -> int:
        """What the unknown text costs after the known one."""
        return self.together.size - self.alone


class Tried(NamedTuple):
    trial: Trial


class Ranked(NamedTuple):
    ranking: list[Trial]


class Verdict(NamedTuple):
    ranking: list[Trial]
    lead: int
    is_clear: bool


Event = Tried | Ranked


def identify(
    texts: Sequence[str],
    unknown: str,
    compress: Compressor,
    least_lead: int,
) -> Steps[Event, Verdict]:
    """Our own use of the compressor as a judge."""
    #: Try the unknown text after each known one
    trials = yield from try_each(texts, unknown, compress)
    #: Find the one after which it adds least
    verdict = yield from judge(trials, least_lead)
    #: Return the ranking, and whether to trust it
    return verdict


def try_each(
    texts: Sequence[str], unknown: str, compress: Compressor
) -> Steps[Event, list[Trial]]:
    """The known text goes first, to be learnt from."""
    trials = []
    #: For each known text:
    for number, text in enumerate(texts):
        #: compress it alone, and then with the unknown one
        alone = compress(text).size
        trial = Trial(number, alone, compress(text + unknown))
        trials.append(trial)
        yield Tried(trial)
    #: Return the sizes
    return trials


def judge(
    trials: list[Trial], least_lead: int
) -> Steps[Event, Verdict]:
    """One lucky word can give a small lead."""
    #: Sort by what the unknown text adds
    ranking = sorted(trials, key=lambda trial: trial.added)
    yield Ranked(ranking)
    #: Trust the first only if it is well ahead
    lead = ranking[1].added - ranking[0].added
    return Verdict(ranking, lead, lead >= least_lead)
