"""DUDE on a large picture. A window is a pixel's context, doubled, plus the pixel itself."""

import sys
from array import array
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from repetend.algorithms.denoise import pictures
from repetend.algorithms.denoise.pictures import REACH, Shape, Table, margins, neighbourhood

from ..resumable import remembered
from ..work import Metered, Work, quietly
from .channel import Channel
from .estimators import estimate
from .plain import model_of

MOST_PLAIN = 2000  # pixels
CHUNK = 1 << 15
BORDER = 1 << 30  # in place of the window of a pixel that lacks a neighbour
ALONG_THE_ROW = tuple((0, across) for across in range(-4, 5) if across)


@dataclass(frozen=True)
class Scan:
    """A noisy picture, with a byte for each pixel, and the channel that it came through."""

    noisy: bytes
    width: int
    channel: Channel

    @property
    def height(self) -> int:
        return len(self.noisy) // max(1, self.width)

    def fits(self, shape: Shape) -> bool:
        top, left = margins(shape)
        return self.height > 2 * top and self.width > 2 * left

    def has_context(self, pixel: int, shape: Shape) -> bool:
        (row, column), (top, left) = divmod(pixel, self.width), margins(shape)
        return top <= row < self.height - top and left <= column < self.width - left


@dataclass(frozen=True, eq=False)
class Census:
    """What the first pass finds."""

    shape: Shape
    windows: Sequence[int]  # for each pixel
    counts: Table

    @cached_property
    def ranked(self) -> list[int]:
        return pictures.commonest_first(self.counts)


@remembered(8)
def census(scan: Scan, shape: Shape) -> Work[Census]:
    windows = yield from quietly(_windows(scan, shape), scale=(0, 0.3))
    seen: Counter[int] = Counter()
    for first in range(0, len(windows), CHUNK):
        seen.update(windows[first : first + CHUNK])
        yield 0.3 + 0.5 * first / len(windows)
    del seen[BORDER]
    counts = {}
    for number, window in enumerate(seen):
        counts[window >> 1] = seen.get(window & ~1, 0), seen.get(window | 1, 0)
        if number % CHUNK == 0:
            yield 0.8 + 0.2 * number / len(seen)
    return Census(shape, windows, counts)


def _windows(scan: Scan, shape: Shape) -> Work[Sequence[int]]:
    """The picture is one integer, of 32 bits a pixel, so one shift brings each its neighbour."""
    size, width, (top, left) = len(scan.noisy), scan.width, margins(shape)
    border = array("I", [BORDER])
    if not scan.fits(shape):
        return border * size
    spread = bytearray(4 * size)
    spread[::4] = scan.noisy
    whole, together = int.from_bytes(spread, "little"), 0
    for number, (down, across) in enumerate((*shape, (0, 0))):
        shift = 32 * (down * width + across)
        together = together << 1 | (whole >> shift if shift >= 0 else whole << -shift)
        yield number / len(shape)
    windows = array("I", (together & (1 << 32 * size) - 1).to_bytes(4 * size, "little"))
    if sys.byteorder == "big":
        windows.byteswap()
    for column in (*range(left), *range(width - left, width)):
        windows[column::width] = border * scan.height
    if top:
        windows[: top * width] = windows[-top * width :] = border * (top * width)
    return windows


def repainted(scan: Scan, counted: Census, changed: Container[int]) -> bytes:
    """The picture with the other colour in each of the changed windows."""
    changes = bytes(map(changed.__contains__, counted.windows))
    return (int.from_bytes(scan.noisy) ^ int.from_bytes(changes)).to_bytes(len(changes))


def denoised(scan: Scan, shape: Shape) -> Work[bytes]:
    counted = yield from quietly(census(scan, shape), scale=(0, 0.7))
    losers = {
        m: [z for z in (0, 1) if m[z] and scan.channel.decide(dict(enumerate(m)), z) != z]
        for m in set(counted.counts.values())
    }
    yield 0.8
    changed = {2 * key + z for key, m in counted.counts.items() for z in losers[m]}
    yield 0.9
    return repainted(scan, counted, changed)


def by_majority(scan: Scan) -> Work[bytes]:
    """Each pixel takes the commoner colour of its 3×3 square. The border is copied."""
    counted = yield from census(scan, neighbourhood(8))
    outvoted = {window for window in range(512) if (window.bit_count() > 4) != window & 1}
    return repainted(scan, counted, outvoted)


@remembered(4)
def estimates(scan: Scan, name: str, norm: str) -> Work[dict[int, Fraction]]:
    """For each neighbourhood that fits in the picture."""
    found = {}
    for number, size in enumerate(REACH):
        share = number / len(REACH), (number + 1) / len(REACH)
        counted = yield from quietly(census(scan, neighbourhood(size)), scale=share)
        if counted.counts:
            work = _estimated(scan, counted.counts, name, norm)
            found[size] = yield from quietly(work, scale=(share[1], share[1]))
    return found


def _estimated(scan: Scan, counts: Table, name: str, norm: str) -> Work[Fraction]:
    """A loss is over the whole picture, since a larger shape leaves a wider border unmended."""
    channel, size = scan.channel, len(scan.noisy)
    kinds = Counter(counts.values())
    tally = [({z: m[z] for z in (0, 1) if m[z]}, contexts) for m, contexts in kinds.items()]
    inside = [sum(m[z] * contexts for m, contexts in kinds.items()) for z in (0, 1)]
    value = yield from estimate(name, norm, channel, tally, sum(inside))
    if name == "l2":
        return value
    border = {z: scan.noisy.count(z) - inside[z] for z in (0, 1)}
    copying = Fraction(sum(channel.risk(border, z, z) for z in (0, 1)), channel.risk_scale)
    return (value * sum(inside) + copying) / size


def best_size(estimated: Mapping[int, Fraction]) -> int:
    """Ties go to the smallest."""
    return min(estimated, key=estimated.__getitem__, default=min(REACH))


def in_two_passes(scan: Scan, size: int) -> Metered[pictures.Event, object]:
    """The plain code's events. On a large picture only the first pass needs a twin."""
    model = model_of(scan.channel)
    counted = yield from census(scan, neighbourhood(size))
    if len(scan.noisy) <= MOST_PLAIN:
        return (yield from pictures.dude_2d(scan.noisy, max(1, scan.width), size, model))
    yield pictures.Shaped(size)
    yield pictures.Read()
    yield pictures.Tallied(counted.ranked)
    deciding = pictures.decide(counted.ranked, counted.counts, model)
    if len(counted.ranked) <= CHUNK:
        return (yield from deciding)
    for event in deciding:  # These batches are long, so pause after each.
        yield event
        yield (event.first + len(event.batch)) / len(counted.ranked)
    return None
