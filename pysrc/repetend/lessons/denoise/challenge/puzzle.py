"""A text or a picture with noise in it, and what DUDE makes of it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from repetend.algorithms.denoise.pictures import neighbourhood
from repetend.algorithms.picture import Picture
from repetend.api.denoise.pictures import BITS, pose_picture, solve_picture
from repetend.api.denoise.setup import pose
from repetend.engines.denoise import pictures, tuned
from repetend.engines.denoise.channel import Counts
from repetend.engines.denoise.estimators import automatic_k
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit.options import SEED, Settings

from ..options import ESTIMATOR, FLIP, NEIGHBOURS, NORM, WIDTH, K, picture_in
from .hidden import ACROSS, DOWN, LONGEST, secret_named

LARGEST_K = 4  # These texts are too short to fill longer contexts.
CHOOSER = ESTIMATOR.default, NORM.default


class Tally(NamedTuple):
    mended: int
    missed: int
    spoiled: int

    @property
    def errors(self) -> int:
        return self.missed + self.spoiled


@dataclass(frozen=True)
class Puzzle:
    """Symbols are numbers in the alphabet."""

    alphabet: Sequence[str]
    clean: Sequence[int]
    noisy: Sequence[int]
    output: Sequence[int]  # DUDE's
    counts: Sequence[Counts | None]  # of each place's context, if it has a whole one
    reach: int  # k, or a pixel's number of neighbours
    flip: Fraction
    width: int = 0  # of a picture
    whole: int = 0  # the size of the input that DUDE read, if the puzzle is only a part of it

    def with_marks(self, marks: Collection[int]) -> list[int]:
        """A mark mends a wrong symbol, whatever was sent, and turns a good one into another."""
        output = list(self.noisy)
        for at in marks:
            is_wrong = self.noisy[at] != self.clean[at]
            output[at] = self.clean[at] if is_wrong else (self.noisy[at] + 1) % self.kinds
        return output

    @property
    def kinds(self) -> int:
        return len(self.alphabet)

    def tally(self, output: Sequence[int]) -> Tally:
        fates = [(x != z, x != y) for x, z, y in zip(self.clean, self.noisy, output, strict=True)]
        return Tally(*map(fates.count, ((True, False), (True, True), (False, True))))


def puzzle_from(text: Text, settings: Settings) -> Work[Puzzle]:
    if secret := secret_named(text.symbols):
        text = replace(text, symbols=secret)
    is_drawn = "\n" in text.symbols and set(text.symbols) <= set("01.# \n")
    is_picture = text.picture or is_drawn or (settings[WIDTH] and not secret)
    if is_picture and (picture := picture_in(text, settings)).greys:
        return _of_picture(picture, settings)
    return _of_text(text.symbols, settings)


def _of_text(symbols: Sequence[str], settings: Settings) -> Work[Puzzle]:
    # A text of one symbol needs another, or noise would have nothing to turn it into.
    alphabet = sorted({*symbols, *(BITS if len(set(symbols)) < 2 else ())})
    setup = pose(symbols, alphabet, settings[FLIP], None, settings[SEED])
    problem = setup.problem
    if (k := settings[K]) is None:
        k = yield from automatic_k(problem, LARGEST_K, *CHOOSER)
    denoiser = yield from tuned.denoised(problem, k)
    size, places = len(symbols), problem.positions(k)
    return Puzzle(
        alphabet,
        list(map(ord, (setup.clean or "")[:LONGEST])),
        list(map(ord, problem.noisy[:LONGEST])),
        denoiser.output()[:LONGEST],
        [denoiser.counts_at(at) if at in places else None for at in range(min(size, LONGEST))],
        k,
        settings[FLIP],
        whole=size if size > LONGEST else 0,
    )


def _of_picture(picture: Picture, settings: Settings) -> Work[Puzzle]:
    setup = pose_picture(picture, settings[FLIP], None, settings[SEED])
    scan = setup.scan
    size, output = yield from solve_picture(scan, settings[NEIGHBOURS], *CHOOSER)
    counted = yield from pictures.census(scan, neighbourhood(size))
    part = _busiest_part(scan)
    held = (counted.counts.get(counted.windows[at] // 2) for at in part)
    clean, noisy, answers = (
        [bits[at] for at in part] for bits in (setup.clean or b"", scan.noisy, output)
    )
    return Puzzle(
        BITS,
        clean,
        noisy,
        answers,
        [dict(enumerate(m)) if m else None for m in held],
        size,
        settings[FLIP],
        min(ACROSS, scan.width),
        len(output) if len(part) < len(output) else 0,
    )


def _busiest_part(scan: pictures.Scan) -> list[int]:
    """Of some parts along the diagonal, the pixels of the one that is nearest to half black."""
    width, height = min(ACROSS, scan.width), min(DOWN, scan.height)

    def part(share: float) -> list[int]:
        left, top = round(share * (scan.width - width)), round(share * (scan.height - height))
        return [(top + y) * scan.width + left + x for y in range(height) for x in range(width)]

    parts = (part(step / 40) for step in range(8, 33))
    return min(parts, key=lambda pixels: abs(sum(2 * scan.noisy[at] - 1 for at in pixels)))
