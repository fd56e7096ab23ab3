"""A real picture with its holes and its errors, and what each loss limit buys."""

import math
from collections.abc import Sequence, Set
from dataclasses import dataclass, replace
from functools import cached_property

from repetend.algorithms.bits import width
from repetend.algorithms.picture import WHITE, Picture
from repetend.algorithms.substitute.photographs import Trial
from repetend.algorithms.substitute.pictures import digits_of, picture_of
from repetend.engines.standard import zlib_bits
from repetend.engines.substitute.packing import best_packing
from repetend.frames import Axis, Bar, Bars, Chart, Layer, Point, Series
from repetend.kit.rasters import differences, layer, marks_at
from repetend.messages import say, verbatim

CLAIMED_LOST, CLAIMED_RESTORED = 40, 95  # per cent, by Apostolico, Comin and Parida


@dataclass(frozen=True)
class Photograph:
    picture: Picture
    greys: int

    @cached_property
    def digits(self) -> str:
        return digits_of(self.picture, self.greys)

    @cached_property
    def levels(self) -> list[int]:
        return [int(digit, 16) for digit in self.digits]

    @cached_property
    def shown(self) -> Picture:
        return picture_of(self.levels, self.picture.width, self.greys)

    @property
    def plain_bits(self) -> int:
        return len(self.digits) * width(self.greys)

    @cached_property
    def zlib_bits(self) -> int:
        return zlib_bits(bytes(self.levels))

    def original(self) -> Layer:
        return layer(say("Original"), self.shown)

    def with_holes(self, lost: Set[int]) -> Layer:
        greys = bytearray(self.shown.greys)
        for pixel in lost:
            greys[pixel] = WHITE
        holed = replace(self.shown, greys=bytes(greys))
        return layer(say("With holes"), holed, marks_at(lost, holed), say("Lost"))

    def restored(self, levels: Sequence[int]) -> Layer:
        back = picture_of(levels, self.picture.width, self.greys)
        return layer(say("Restored"), back, differences(back, self.shown), say("Wrong"))


def sizes(photo: Photograph, ours: int | None) -> Bars:
    return Bars(
        title=say("Sizes, in bits"),
        note=say("zlib is the compressor inside PNG files"),
        bars=[
            Bar(say("plain pixels"), photo.plain_bits),
            Bar(say("zlib, lossless"), photo.zlib_bits),
            Bar(say("motifs"), ours, mark="focus"),
        ],
    )


def trade(copy: Photograph, trials: Sequence[Trial], *, marks_last: bool, packs: bool) -> Chart:
    """Each point is named by its loss limit."""
    shares = [round(100 * trial.exact / len(copy.digits), 1) for trial in trials]
    points = [
        Point(share, len(trial.stream), label=f"{float(trial.run.scheme.max_loss):g}")
        for share, trial in zip(shares, trials, strict=True)
    ]
    if marks_last:
        points[-1] = replace(points[-1], mark="focus")
    low = min(80, 5 * math.floor(min(shares) / 5 - 0.2))
    plain, zlib = ([Point(x, y) for x in (low, 100)] for y in (copy.plain_bits, copy.zlib_bits))
    series = [
        Series(say("motifs"), _named_apart(points, (100 - low) / 10), 0),
        Series(verbatim("zlib"), zlib, 2, law=True),
        Series(say("plain"), plain, 3, law=True),
    ]
    if packs:
        bits = (best_packing(trial.stream, trial.run.scheme).bits for trial in trials)
        series.append(Series(say("packed"), list(map(Point, shares, bits)), 1))
    heights = [point.y for one in series for point in one.points]
    claim = say(
        "claimed: {restored}%, with {lost} lost", restored=CLAIMED_RESTORED, lost=f"{CLAIMED_LOST}%"
    )
    return Chart(
        title=say("The small copy"),
        note=say("each point is a loss limit"),
        x=Axis(say("pixels exact after guessing, %"), low, 100),
        y=Axis(say("bits"), math.floor(0.85 * min(heights)), math.ceil(1.05 * max(heights))),
        series=series,
        guide=(CLAIMED_RESTORED, claim),
        weight=1.1,
    )


def _named_apart(points: Sequence[Point], room: float) -> list[Point]:
    """Where two names would collide, the later point keeps its own."""
    kept: list[Point] = []
    for point in reversed(points):
        collides = any(other.label and abs(other.x - point.x) < room for other in kept)
        kept.append(replace(point, label="") if collides else point)
    return kept[::-1]
