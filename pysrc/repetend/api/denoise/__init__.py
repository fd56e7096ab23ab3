"""`repetend.denoise`."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, TypedDict

from repetend.algorithms.steps import result_of
from repetend.engines.denoise import tuned
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.engines.denoise.estimators import automatic_k
from repetend.engines.denoise.methods import by_naming, by_queries
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work, quietly
from repetend.inputs import Text

from ..texts import Symbols, separator, text_of
from .arguments import ESTIMATOR, FLIP, LIMIT, MAX_K, NAMING, alphabet_of, k_of, span_of
from .matrices import Table, matrix_of
from .setup import pose


class Denoised(TypedDict):
    output: str
    k: int
    changed: int


def denoise(  # noqa: PLR0913 - one for each option of the command
    text: Symbols,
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
) -> Denoised:
    """Mend a noisy text with DUDE. With no `k`, the estimator chooses one."""
    chance, length, way = FLIP.checked(flip), k_of(k), NAMING.checked(naming)
    most, by, ends = MAX_K.checked(max_k), ESTIMATOR.checked(estimator), span_of(span)
    noisy = text_of(text, LIMIT)
    named = alphabet_of(alphabet, noisy.unit)
    chances, losses = matrix_of(channel, "channel", noisy), matrix_of(loss, "loss", noisy)
    setup = pose(noisy.symbols, named, chances or chance, losses).within(*ends)
    if length is None:
        length = result_of(automatic_k(setup.problem, most, by))
    denoiser = result_of(solve(setup.problem, length, way))
    output = written(denoiser, setup.alphabet, noisy)
    return {"output": output, "k": length, "changed": len(denoiser.changes)}


def solve(problem: Problem, k: int, way: str, modulus: int = LARGE_MODULUS) -> Work[Denoiser]:
    if way == "suffix-tree" and problem.is_part:
        return (yield from quietly(by_queries(problem, k))).denoiser
    if way:
        return (yield from quietly(by_naming(problem, k, way, modulus))).denoiser
    return (yield from tuned.denoised(problem, k))


def written(denoiser: Denoiser, alphabet: Sequence[str], text: Text) -> str:
    return separator(text).join([alphabet[code] for code in denoiser.output()])
