"""The heuristic's candidates: repeats, exact or through a comb, and what grows from them."""

import math
from collections.abc import Sequence

from repetend.algorithms.substitute.gain import Scheme, gain

from ..resumable import remembered
from ..work import Work, quietly
from .combs import SOLID, Comb, combs_for
from .growth import LONGEST, Grower
from .hopes import Hope, sample, worth
from .repeats import maximal_repeats

HEAD = 32  # Longer repeats that begin alike are thinned out, or a run would have one of each size.
LETTERS_LISTED = 50  # for each symbol of the text
GROWTH, LEAST_GROWTH = 8, 4000  # operations for each symbol of the text, and for any text


@remembered(8)  # Stepping back replays a run, which must not list again.
def listed(text: str, scheme: Scheme) -> Work[list[Hope]]:
    combs, hopes = [SOLID, *combs_for(scheme)], {}
    allowance = (LEAST_GROWTH + GROWTH * len(text)) // len(combs)
    for number, comb in enumerate(combs):
        start, middle, stop = ((number + part) / len(combs) for part in (0, 0.5, 1))
        found = yield from quietly(_seeds(text, comb, scheme), scale=(start, middle))
        if scheme.rules.max_gap and (scheme.lossless or scheme.max_loss):
            growing = _grown(found, text, scheme, allowance)
            found += yield from quietly(growing, scale=(middle, stop))
        for count, hope in enumerate(found):
            if worth(hope.shape, hope.times, hope.length, len(text), scheme) > 0:
                hopes[hope.shape] = hope
            if count % 1024 == 0:
                yield stop
    return list(hopes.values())


def _seeds(text: str, comb: Comb, scheme: Scheme) -> Work[list[Hope]]:
    """The maximal repeats, those that may gain most first."""
    n, (combed, places) = len(text), comb.combed(text)
    order, repeats = yield from maximal_repeats(combed, scheme.rules.quorum)
    ranked = []
    for teeth, most, start, stop in repeats:
        length = comb.length(teeth)
        f = min(most, n // length)
        if f >= 2 and (comb == SOLID or length <= LONGEST):
            hope = round(sum(gain(length, 0, f, f * length, 0, n, scheme)), 6)
            ranked.append((-hope, length, f, start, stop))
    seeds, kinds, room = [], set(), LETTERS_LISTED * n
    for number, (_, length, f, start, stop) in enumerate(sorted(ranked)):
        first = places[order[start]]
        if number % 1024 == 0:
            yield 1.0
        if length > HEAD:
            head = comb.shape(text[first : first + HEAD])
            kind = head, _magnitude(length), _magnitude(stop - start)
            if kind in kinds or length > room:
                continue
            kinds.add(kind)
            room -= length
        spans = [(places[at], places[at] + length - 1) for at in sample(order, start, stop)]
        seeds.append(Hope(comb.shape(text[first : first + length]), f, length, spans))
    return seeds


def _magnitude(number: int) -> int:
    return math.floor(math.log2(number**4))


def _grown(seeds: Sequence[Hope], text: str, scheme: Scheme, allowance: int) -> Work[list[Hope]]:
    grower, hopes = Grower(text, scheme), []
    inside = bytearray(len(text))  # how many witnesses the last motif to cover each place had
    for seed in seeds:
        if grower.spent >= allowance:
            break
        if all(inside[first] >= len(seed.witnesses) for first, _ in seed.witnesses):
            continue  # It would only grow into that motif again.
        hope = grower.grown(seed)
        if hope.shape != seed.shape:
            hopes.append(hope)
            for first, last in hope.witnesses:
                inside[first : last + 1] = [len(hope.witnesses)] * (last + 1 - first)
        yield min(1.0, grower.spent / allowance)
    return hopes
