"""From a picture to a denoising problem, and from its answer to a result."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TypedDict

from repetend.algorithms.denoise.pictures import neighbourhood
from repetend.algorithms.picture import BLACK, WHITE, Picture
from repetend.engines.denoise.pictures import Scan, best_size, denoised, estimates
from repetend.engines.denoise.sources import sent_through
from repetend.engines.work import Work
from repetend.errors import InputError
from repetend.inputs.tables import Matrix
from repetend.messages import say

from .setup import pose

BITS = ("0", "1")
TO_BITS = bytes(grey < 128 for grey in range(256))
TO_GREYS = bytes.maketrans(b"\0\1", bytes([WHITE, BLACK]))
TO_DIGITS = bytes.maketrans(b"\0\1", b"01")


class DenoisedPicture(TypedDict):
    output: str
    width: int
    neighbours: int
    changed: int


@dataclass(frozen=True)
class PictureSetup:
    scan: Scan
    clean: bytes | None  # for the drawings only: the denoiser never sees it
    had_greys: bool


def pose_picture(
    picture: Picture, noise: Matrix | Fraction, loss: Matrix | None, seed: int | None = None
) -> PictureSetup:
    """With a seed, the picture is clean and is sent through the channel."""
    noise = _white_first(noise) if isinstance(noise, Matrix) else noise
    channel, bits = pose("", BITS, noise, loss).problem.channel, picture.greys.translate(TO_BITS)
    had_greys = bits.translate(TO_GREYS) != picture.greys
    if seed is None:
        return PictureSetup(Scan(bits, picture.width, channel), None, had_greys)
    noisy = sent_through(channel, bits.decode(), seed).encode()
    return PictureSetup(Scan(noisy, picture.width, channel), bits, had_greys)


def size_for(scan: Scan, neighbours: str, estimator: str, norm: str) -> Work[int]:
    if neighbours != "auto":
        return int(neighbours)
    return best_size((yield from estimates(scan, estimator, norm)))


def solve_picture(
    scan: Scan, neighbours: str, estimator: str, norm: str
) -> Work[tuple[int, bytes]]:
    """The number of neighbours, and the output."""
    size = yield from size_for(scan, neighbours, estimator, norm)
    return size, (yield from denoised(scan, neighbourhood(size)))


def result_for(scan: Scan, size: int, output: bytes) -> DenoisedPicture:
    return {
        "output": output.translate(TO_DIGITS).decode(),
        "width": scan.width,
        "neighbours": size,
        "changed": distance(scan.noisy, output),
    }


def distance(one: bytes, other: bytes) -> int:
    """In how many pixels two pictures differ."""
    return (int.from_bytes(one) ^ int.from_bytes(other)).bit_count()


def as_picture(scan: Scan, bits: bytes) -> Picture:
    return Picture(scan.width, scan.height, bits.translate(TO_GREYS))


def _white_first(matrix: Matrix) -> Matrix:
    if sorted(matrix.symbols) != list(BITS):
        raise InputError(
            say("A picture's channel needs just two rows: 0 for white, and 1 for black.")
        )
    order = list(map(matrix.symbols.index, BITS))
    return Matrix(BITS, tuple(tuple(matrix.rows[x][z] for z in order) for x in order))
