"""How much work L̂₂ and L̂₃ take, as the alphabet grows."""

import functools
from typing import NamedTuple

from .denoiser import Problem


class Effort(NamedTuple):
    """How often the plain code of each estimator asks DUDE's rule for an answer."""

    alphabet: int
    l2: int
    l3: int


@functools.lru_cache(4)
def efforts(problem: Problem, alphabets: tuple[int, ...]) -> list[Effort]:
    """At k = 1, with no two contexts sharing their work. Symbol z is merged into z mod m."""
    places = problem.positions(1)
    near = problem.noisy[places.start - 1 : places.stop + 1] if places else ""
    windows = {"".join(window) for window in set(zip(near, near[1:], near[2:], strict=False))}
    found = []
    for size in alphabets:
        merging = {z: z % size for z in range(problem.channel.size)}
        different = len({window.translate(merging) for window in windows})
        found.append(Effort(size, different, different * size))
    return found
