"""Compress a grey picture with loss, and guess the lost pixels from their neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass

from repetend.algorithms.steps import result_of

from ..work import Metered
from .greedy import Substituted, Substitution
from .stream import Decoder, encode


@dataclass(slots=True)
class Decoded:
    pass


@dataclass(slots=True)
class Restored:
    row: int


Event = Substituted | Decoded | Restored


def interpolate(row: Sequence[int | None], otherwise: int = 0) -> list[int]:
    """Join known pixels by straight lines, rounding halves up. A gap at an end stays level."""
    known = [(at, value) for at, value in enumerate(row) if value is not None]
    restored = []
    for at in range(len(row)):
        left = max((pixel for pixel in known if pixel[0] <= at), default=None)
        right = min((pixel for pixel in known if pixel[0] >= at), default=None)
        (x0, y0), (x1, y1) = left or right or (0, otherwise), right or left or (0, otherwise)
        run = max(1, x1 - x0)
        restored.append((2 * (y0 * run + (y1 - y0) * (at - x0)) + run) // (2 * run))
    return restored


class Restoration:
    def __init__(self, run: Substitution, columns: int) -> None:
        """The run's symbols are the pixels, row after row, each written as a number."""
        self.run = run
        self.columns = columns
        self.bits = ""
        self.restored: list[list[int]] = []

    def restore(self) -> Metered[Event, "Restoration"]:
        for event in self.run.compress():
            if isinstance(event, Substituted | float):
                yield event
        self.bits = encode(self.run)
        decoded = result_of(Decoder(self.bits, self.run.scheme).decode()).text
        pixels = [None if symbol is None else int(symbol) for symbol in decoded]
        yield Decoded()
        for row, start in enumerate(range(0, len(pixels), self.columns)):
            self.restored.append(interpolate(pixels[start : start + self.columns]))
            yield Restored(row)
        return self
