"""How much of a real picture comes back, and for what size."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..steps import Steps
from .decoder import decoded
from .encoder import encode
from .phases import Compression, holes_of
from .pictures import Lost, interpolated

FIRST_FEW = 3

Squeezed = tuple[Compression, int]  # a run, and the width


@dataclass(frozen=True)
class Trial:
    run: Compression
    stream: str
    lost: int
    restored: list[int]
    exact: int
    near: int  # at most one grey away, or exact


@dataclass(slots=True)
class Sent:
    stream: str


@dataclass(slots=True)
class Filled:
    restored: list[int]


@dataclass(slots=True)
class Judged:
    trial: Trial


@dataclass(slots=True)
class Weighed:
    trials: list[Trial]  # of the copy, so far


Event = Lost | Sent | Filled | Judged | Weighed
Trials = tuple[Trial, list[Trial]]


def try_out(
    run: Compression, width: int, copies: Sequence[Squeezed]
) -> Steps[Event, Trials]:
    """Our own trial of what the authors claim for images.

    `run` has compressed the pixels, row after row, as a text.
    Each of `copies` has done so to a small copy of them.
    """
    trials = []
    #: For each of the first motifs that were taken:
    for phase in run.phases[:FIRST_FEW]:
        #: the pixels under its gaps are lost
        yield Lost(phase, holes_of(phase, run.scheme))
    #: Write the stream of all the motifs, and decode it
    stream = encode(run)
    pixels = decoded(stream, run.scheme)
    yield Sent(stream)
    #: In each row, draw straight lines across the holes
    restored = interpolated(pixels, width)
    yield Filled(restored)
    #: Count the pixels that came back right
    whole = judged(run, stream, restored)
    yield Judged(whole)
    #: For each loss limit:
    for copy in copies:
        #: do all this to a small copy of the picture
        trials.append(tried(*copy))
        yield Weighed(trials)
    #: Return what each trial gave
    return whole, trials


def judged(
    run: Compression, stream: str, restored: list[int]
) -> Trial:
    """Set each restored pixel beside the original."""
    misses = [
        abs(grey - int(digit, 16))
        for grey, digit in zip(restored, run.source)
    ]
    lost, exact = len(run.lost()), misses.count(0)
    near = exact + misses.count(1)
    return Trial(run, stream, lost, restored, exact, near)


def tried(run: Compression, width: int) -> Trial:
    """Send, decode, restore and count."""
    stream = encode(run)
    pixels = decoded(stream, run.scheme)
    return judged(run, stream, interpolated(pixels, width))
