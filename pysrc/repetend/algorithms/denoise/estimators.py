"""Estimate DUDE's loss without the clean text, to choose k."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import sqrt

from ..steps import Steps
from .passes import Text, context, count, decide, positions
from .rule import ZERO, Counts, Model, answer, risk, undone

# Each different m, and the number of contexts that have it.
Tally = tuple[tuple[Counts, int], ...]
Changes = dict[int, int]  # from a position to its answer

# A reader who steps back asks for the same work again.
remembered = lru_cache(256)


@dataclass(frozen=True)
class Tried:
    k: int
    estimates: dict[str, Fraction]
    changes: Changes


def choose_k(
    noisy: Text,
    max_k: int,
    model: Model,
    span: range,
    by: str,
    norm: str = "l1",
) -> Steps[Tried, int]:
    """Chen and others, Section 4.2: DUDE-CONTEXT."""
    scores = {}
    #: For each k from 1 to the largest that fits:
    for k in range(1, max_k + 1):
        if not positions(noisy, k, span):
            break
        #: denoise with contexts of that length
        changes, tally = trial(noisy, k, model, span)
        #: estimate the loss in three ways
        estimates = {
            "l1": own_risk(model, tally),
            "l2": channel_misfit(model, tally, norm),
            "l3": unbiased_loss(model, tally),
        }
        scores[k] = estimates[by]
        yield Tried(k, estimates, changes)
    #: Return the first k with the least estimate
    return min(scores, key=lambda k: scores[k], default=1)


@remembered
def trial(
    noisy: Text, k: int, model: Model, span: range
) -> tuple[Changes, Tally]:
    """Run DUDE, and tally the contexts with equal counts."""
    places = positions(noisy, k, span)
    contexts = {i: context(noisy, i, k) for i in places}
    counts = count(noisy, contexts, model)
    out = decide(noisy, contexts, counts, model)
    changes = {i: out[i] for i in places if out[i] != noisy[i]}
    return changes, tuple(Counter(counts.values()).items())


@remembered
def own_risk(model: Model, tally: Tally) -> Fraction:
    """L̂₁, equation 5: the loss that DUDE itself expects."""
    total = ZERO
    for m, contexts in tally:
        sent = undone(model, m)
        for z in model.symbols:
            y = answer(model, m, z)
            total += contexts * risk(model, sent, z, y)
    return total / symbols_in(tally)


@remembered
def channel_misfit(
    model: Model, tally: Tally, norm: str
) -> Fraction:
    """L̂₂, equation 6: do the changes look like the channel?"""
    pairs: Counter[tuple[int, int]] = Counter()
    for m, contexts in tally:
        for z in [z for z in model.symbols if m[z] > 0]:
            pairs[answer(model, m, z), z] += contexts * m[z]
    gaps = []
    for y in model.symbols:
        answered = sum(pairs[y, z] for z in model.symbols)
        for z in model.symbols:
            share = Fraction(pairs[y, z], answered or 1)
            gaps.append(abs(share - model.channel[y][z]))
    if norm == "frobenius":
        return Fraction(sqrt(sum(gap**2 for gap in gaps)))
    return sum(gaps, ZERO)


@remembered
def unbiased_loss(model: Model, tally: Tally) -> Fraction:
    """L̂₃, equation 4: what if another z had arrived here?"""
    total = ZERO
    for m, contexts in tally:
        for seen in [z for z in model.symbols if m[z] > 0]:
            sent = model.inverse[seen]
            times = contexts * m[seen]
            for z in model.symbols:
                y = answer(model, moved(m, seen, z), z)
                total += times * risk(model, sent, z, y)
    return total / symbols_in(tally)


def moved(m: Counts, seen: int, z: int) -> Counts:
    """The counts, had one symbol `seen` arrived as z."""
    counts = list(m)
    counts[seen] -= 1
    counts[z] += 1
    return tuple(counts)


def symbols_in(tally: Tally) -> int:
    """How many symbols were counted in all."""
    return sum(contexts * sum(m) for m, contexts in tally)
