"""Run a decoder to its end, or as far as its bits allow."""

from collections.abc import Callable, Sequence

from repetend.algorithms.bit_reader import BadBitsError
from repetend.algorithms.pointers.decoder import Event
from repetend.algorithms.steps import Steps

from ..work import Work

EVENTS_PER_PAUSE = 1024


def decoded(
    steps: Steps[Event, object], progress: Callable[[], float]
) -> Work[tuple[Sequence[str], BadBitsError | None]]:
    text: Sequence[str] = ()
    try:
        for number, event in enumerate(steps):
            text = event.text
            if number % EVENTS_PER_PAUSE == 0:
                yield progress()
    except BadBitsError as failure:
        return text, failure
    return text, None
