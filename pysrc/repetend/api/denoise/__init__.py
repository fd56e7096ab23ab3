"""`repetend.denoise`."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, TypedDict, overload

from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.engines.denoise import tuned
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.engines.denoise.estimators import automatic_k
from repetend.engines.denoise.methods import by_naming, by_queries
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work, quietly
from repetend.errors import InputError
from repetend.inputs import Text
from repetend.messages import say

from ..pictures import checked_picture
from ..texts import Symbols, separator, text_of
from .arguments import (
    ESTIMATOR,
    FLIP,
    LIMIT,
    MAX_K,
    MOST_PIXELS,
    NAMING,
    NEIGHBOURS,
    NORM,
    alphabet_of,
    k_of,
    span_of,
)
from .matrices import Table, matrix_of
from .pictures import BITS, DenoisedPicture, pose_picture, result_for, solve_picture
from .setup import pose


class Denoised(TypedDict):
    output: str
    k: int
    changed: int


@overload
def denoise(
    text: Picture,
    *,
    flip: float | Fraction = ...,
    channel: Table | None = ...,
    loss: Table | None = ...,
    estimator: Literal["l1", "l2", "l3"] = ...,
    norm: Literal["l1", "frobenius"] = ...,
    neighbours: Literal["auto", 4, 8, 12, 20] = ...,
) -> DenoisedPicture: ...
@overload
def denoise(
    text: Symbols,
    *,
    flip: float | Fraction = ...,
    channel: Table | None = ...,
    loss: Table | None = ...,
    alphabet: Symbols | None = ...,
    k: int | None = ...,
    estimator: Literal["l1", "l2", "l3"] = ...,
    max_k: int = ...,
    span: tuple[int, int] | None = ...,
    naming: Literal["fingerprint", "doubling", "suffix-tree"] | None = ...,
    norm: Literal["l1", "frobenius"] = ...,
) -> Denoised: ...
def denoise(  # noqa: PLR0913 - one for each option of the command
    text: Symbols | Picture,
    *,
    flip: float | Fraction = 0.1,
    channel: Table | None = None,
    loss: Table | None = None,
    alphabet: Symbols | None = None,
    k: int | None = None,
    estimator: Literal["l1", "l2", "l3"] = "l3",
    max_k: int = 12,
    span: tuple[int, int] | None = None,
    naming: Literal["fingerprint", "doubling", "suffix-tree"] | None = None,
    norm: Literal["l1", "frobenius"] = "l1",
    neighbours: Literal["auto", 4, 8, 12, 20] = "auto",
) -> Denoised | DenoisedPicture:
    """Mend a noisy text or picture with DUDE. The estimator chooses a context that is not given."""
    chance, length, way = FLIP.checked(flip), k_of(k), NAMING.checked(naming)
    most, by, ends = MAX_K.checked(max_k), ESTIMATOR.checked(estimator), span_of(span)
    measure, size = NORM.checked(norm), NEIGHBOURS.checked(neighbours)
    if isinstance(text, Picture):
        _refuse_on_a_picture(alphabet=alphabet, k=length, span=span, naming=way or None)
        bits = Text(BITS)
        chances, losses = matrix_of(channel, "channel", bits), matrix_of(loss, "loss", bits)
        scan = pose_picture(checked_picture(text, MOST_PIXELS), chances or chance, losses).scan
        return result_for(scan, *result_of(solve_picture(scan, size, by, measure)))
    if size != NEIGHBOURS.default:
        raise InputError(say("The option neighbours is for a picture. For a text, give k."))
    noisy = text_of(text, LIMIT)
    named = alphabet_of(alphabet, noisy.unit)
    chances, losses = matrix_of(channel, "channel", noisy), matrix_of(loss, "loss", noisy)
    setup = pose(noisy.symbols, named, chances or chance, losses).within(*ends)
    if length is None:
        length = result_of(automatic_k(setup.problem, most, by, measure))
    denoiser = result_of(solve(setup.problem, length, way))
    output = written(denoiser, setup.alphabet, noisy)
    return {"output": output, "k": length, "changed": len(denoiser.changes)}


def _refuse_on_a_picture(**options: object) -> None:
    for name in (name for name, value in options.items() if value is not None):
        raise InputError(
            say("The option {name} is for a text. Leave it out for a picture.", name=name)
        )


def solve(problem: Problem, k: int, way: str, modulus: int = LARGE_MODULUS) -> Work[Denoiser]:
    if way == "suffix-tree" and problem.is_part:
        return (yield from quietly(by_queries(problem, k))).denoiser
    if way:
        return (yield from quietly(by_naming(problem, k, way, modulus))).denoiser
    return (yield from tuned.denoised(problem, k))


def written(denoiser: Denoiser, alphabet: Sequence[str], text: Text) -> str:
    return separator(text).join([alphabet[code] for code in denoiser.output()])
