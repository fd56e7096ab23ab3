"""When a problem is small enough for the plain code, and the form in which that takes it."""

import functools
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried, choose_k
from repetend.algorithms.denoise.passes import Text
from repetend.algorithms.denoise.rule import Model, Symbol

from ..work import Metered
from .channel import Channel, hamming
from .denoiser import Problem
from .estimators import ESTIMATORS, try_each

LONGEST = 2000
LONGEST_TREE = 500  # The plain suffix tree takes quadratic time.
MOST_PRODUCTS = 50_000  # of fractions, in one run
MOST_BITS = 240_000  # over all k. With two symbols, few contexts differ in their counts.


def is_short(problem: Problem, longest: int = LONGEST) -> bool:
    n = len(problem.noisy)
    return n <= longest and max(1, n) * problem.channel.size**2 <= MOST_PRODUCTS


def text_of(problem: Problem) -> Text:
    symbols = model_of(problem.channel).symbols
    return tuple([symbols[ord(code)] for code in problem.noisy])


@functools.lru_cache(32)  # The plain code remembers its work for each model.
def model_of(channel: Channel) -> Model:
    symbols = list(map(Symbol, range(channel.size)))
    chances = [[channel.exact_chance(x, z) for z in symbols] for x in symbols]
    inverse = [
        [Fraction(channel.undone({z: 1}, x), channel.undone_scale) for x in symbols]
        for z in symbols
    ]
    return Model(symbols, chances, inverse, channel.loss or hamming(channel.size))


def trials(
    problem: Problem, most: int, by: str, norm: str, *, with_output: bool
) -> Metered[Tried, object]:
    """All three estimates for each k, by the plain code where that is quick."""
    n, size = max(1, len(problem.noisy)), problem.channel.size
    is_quick = n * max(12, most) <= MOST_BITS if size <= 2 else n * size**3 <= MOST_PRODUCTS
    if not is_quick:
        return (yield from try_each(problem, most, ESTIMATORS, norm, with_output=with_output))
    noisy = bytes(map(ord, problem.noisy))  # Its pieces are quicker to look up than a tuple's.
    run = functools.partial(
        choose_k, noisy, most, model_of(problem.channel), problem.span, by, norm
    )
    for tried in run():  # The work is done here, where it can show progress, and is remembered.
        yield tried.k / most
    return (yield from run())
