"""The denoiser's result from whole windows: count them in C, and decide each kind only once."""

from collections import Counter
from collections.abc import Hashable
from itertools import compress
from typing import Any

from ..work import Work, quietly
from .denoiser import Denoiser, Problem
from .naming import contexts_from, fingerprints, lookup

LONGEST_SPELLED = 24  # Past this k, fingerprints are quicker than the windows themselves.
CHUNK = 1 << 15


def blank_denoiser(problem: Problem, k: int) -> Work[Denoiser]:
    """One that names its contexts in the fastest way."""
    positions = problem.positions(k)
    if k <= LONGEST_SPELLED or not positions:
        return Denoiser(problem, k)
    near = problem.noisy[positions.start - k : positions.stop + k]
    names = yield from quietly(fingerprints(near, k, problem.channel.size))
    return Denoiser(problem, k, contexts_from(lookup(names, positions.start - k), k))


def count(problem: Problem, k: int) -> Work[tuple[Denoiser, list[Any]]]:
    """The first pass. It also returns the window at each position."""
    denoiser, noisy, positions = (
        (yield from blank_denoiser(problem, k)),
        problem.noisy,
        problem.positions(k),
    )
    windows: list[Any] = []
    seen: Counter[Any] = Counter()
    for first in range(0, len(positions), CHUNK):
        some = positions[first : first + CHUNK]
        if k <= LONGEST_SPELLED:
            chunk: list[Any] = [noisy[at - k : at + k + 1] for at in some]
        else:
            chunk = [(denoiser.context_at(at), noisy[at]) for at in some]
        windows += chunk
        seen.update(chunk)
        yield 0.5 * first / len(positions)
    alone: dict[tuple[int, int], dict[int, int]] = {}  # shared, since most contexts hold one symbol
    for number, (window, times) in enumerate(seen.items()):
        context, z = _parts(window, k)
        known = denoiser.counts.get(context)
        denoiser.counts[context] = (
            {**known, z: times} if known else alone.setdefault((z, times), {z: times})
        )
        if number % CHUNK == 0:
            yield 0.5 + 0.5 * number / len(seen)
    return denoiser, windows


def decide(denoiser: Denoiser, windows: list[Any]) -> Work[Denoiser]:
    channel, k, answers = denoiser.problem.channel, denoiser.k, {}
    if_alone = [channel.decide({z: 1}, z) for z in range(channel.size)]
    for number, window in enumerate(dict.fromkeys(windows)):
        context, z = _parts(window, k)
        counts = denoiser.counts[context]
        answer = if_alone[z] if len(counts) == 1 else channel.decide(counts, z)
        if answer != z:
            answers[window] = answer
        if number % 512 == 0:
            yield number / len(windows)
    changed = compress(
        zip(denoiser.problem.positions(k), windows, strict=True), map(answers.__contains__, windows)
    )
    denoiser.changes = {position: answers[window] for position, window in changed}
    return denoiser


def denoised(problem: Problem, k: int) -> Work[Denoiser]:
    counted = yield from quietly(count(problem, k), scale=(0, 0.7))
    return (yield from quietly(decide(*counted), scale=(0.7, 1)))


def _parts(window: str | tuple[Hashable, str], k: int) -> tuple[Hashable, int]:
    if isinstance(window, str):
        return window[:k] + window[k + 1 :], ord(window[k])
    return window[0], ord(window[1])
