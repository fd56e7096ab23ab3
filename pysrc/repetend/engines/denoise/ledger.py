"""What L̂₁ and L̂₃ charge each context, beside what DUDE really loses there."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried

from .channel import Channel, Counts
from .denoiser import Problem

LONGEST = 20_000  # The text is counted again for each frame.
MOST_LISTED = 4


@dataclass(frozen=True)
class Entry:
    """One context, or several taken together."""

    contexts: int
    places: Sequence[int]
    l1: Fraction
    l3: Fraction


@dataclass(frozen=True)
class Ledger:
    listed: Sequence[Entry]  # the commonest contexts, one by one
    others: Entry
    lone: Entry  # the contexts that are seen once


def counts_at(problem: Problem, places: Sequence[int]) -> Counts:
    return dict(sorted(Counter(ord(problem.noisy[at]) for at in places).items()))


def charges(channel: Channel, counts: Counts, seen: int) -> tuple[Fraction, Fraction]:
    """What L̂₁ and L̂₃ charge one position that holds `seen`."""
    standing = sum(
        alike * channel.risk({seen: 1}, z, channel.decide(counts, z))
        for z, alike in channel.alike(counts)
    )
    moved = sum(
        alike * channel.risk({seen: 1}, z, y)
        for z, alike, y in channel.with_one_more({**counts, seen: counts[seen] - 1})
    )
    return Fraction(standing, channel.risk_scale), Fraction(moved, channel.risk_scale)


def lost_at(problem: Problem, clean: str, tried: Tried, places: Sequence[int]) -> Fraction:
    loss = problem.channel.loss
    pairs = Counter(
        (ord(clean[at]), tried.changes.get(at, ord(problem.noisy[at]))) for at in places
    )
    costs = (times * (loss[x][y] if loss else x != y) for (x, y), times in pairs.items())
    return Fraction(sum(costs))


def ledger(problem: Problem, tried: Tried) -> Ledger:
    by_context: defaultdict[str, list[int]] = defaultdict(list)
    for at in problem.positions(tried.k):
        by_context[problem.context(tried.k, at)].append(at)
    common = sorted((x for x in by_context.values() if len(x) > 1), key=len, reverse=True)
    alone = [places[0] for places in by_context.values() if len(places) == 1]
    room = MOST_LISTED - bool(alone)
    named = room if len(common) <= room else room - 1

    def entry(contexts: int, places: Sequence[int]) -> Entry:
        l1 = l3 = Fraction(0)
        counts = counts_at(problem, places)
        for seen, times in counts.items():
            one, three = charges(problem.channel, counts if contexts == 1 else {seen: 1}, seen)
            l1, l3 = l1 + times * one, l3 + times * three
        return Entry(contexts, places, l1, l3)

    listed, lone = [entry(1, places) for places in common[:named]], entry(len(alone), alone)
    # The rest may be thousands, and the totals are known.
    counted = len(problem.positions(tried.k))
    others = Entry(
        len(common[named:]),
        [at for places in common[named:] for at in places],
        tried.estimates["l1"] * counted - sum(one.l1 for one in [*listed, lone]),
        tried.estimates["l3"] * counted - sum(one.l3 for one in [*listed, lone]),
    )
    return Ledger(listed, others, lone)
