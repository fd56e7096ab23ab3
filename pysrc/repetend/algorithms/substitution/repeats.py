"""The exact repeat that gains most, from a suffix array. It stands in when mining is cut short."""

from collections.abc import Iterator, Sequence

from ..extensible.patterns import Pattern
from ..suffixes import common_prefixes, suffix_array
from ..work import finish
from .gain import Candidate, Scheme, appraise, gain_terms

MOST_APPRAISED = 60


def best_repeats(text: Sequence[str | None], scheme: Scheme) -> Iterator[Candidate]:
    codes = {letter: chr(code) for code, letter in enumerate(scheme.alphabet)}
    # Each wall is a letter of its own, so no repeat spans one.
    coded = "".join(
        [codes.get(letter or "") or chr(len(codes) + at) for at, letter in enumerate(text)]
    )
    order, rank = finish(suffix_array(coded))
    hopes = []
    for length, start, stop in _intervals(finish(common_prefixes(coded, order, rank))):
        f = min(stop - start, len(text) // length)
        if f >= 2 and stop - start >= scheme.rules.quorum:
            hope = sum(gain_terms(scheme, len(text), length, 0, f, f * length, 0))
            hopes.append((-round(hope, 9), length, start, stop))
    for _, length, start, stop in sorted(hopes)[:MOST_APPRAISED]:
        firsts = sorted(order[start:stop])
        letters = tuple(letter or "" for letter in text[firsts[0] : firsts[0] + length])
        spans = ((first, first + length - 1) for first in firsts)
        if found := appraise(scheme, len(text), Pattern(letters, (0,) * (length - 1)), spans):
            yield found


def _intervals(shared: Sequence[int]) -> Iterator[tuple[int, int, int]]:
    """Each repeat of two or more letters that cannot grow right: its length and its ranks."""
    stack = [(0, 0)]
    for rank, length in enumerate([*shared, 0]):
        start = rank - 1
        while stack[-1][0] > length:
            longer, start = stack.pop()
            if longer > 1:
                yield longer, start, rank
        if stack[-1][0] < length:
            stack.append((length, start))
