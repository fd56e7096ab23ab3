"""The maximal exact repeats, which are the maximal motifs for D = 0, from a suffix array."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from repetend.algorithms.extensible.patterns import Pattern
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.gain import Candidate, Scheme, appraise, gain

from ..suffixes import common_prefixes, suffix_array


def exact_repeats(
    text: Sequence[str | None], scheme: Scheme, most: int | None = None
) -> Iterator[Candidate]:
    """All of them, or only the `most` that could gain most."""
    codes: dict[str | None, str] = {letter: chr(at) for at, letter in enumerate(scheme.alphabet)}
    # Each wall is a letter of its own, so no repeat spans one.
    coded = "".join([codes.get(letter) or chr(len(codes) + at) for at, letter in enumerate(text)])
    order, rank = result_of(suffix_array(coded))
    before = [coded[start - 1 : start] for start in order]
    changes = list(accumulate((one != other for one, other in pairwise(before)), initial=0))
    hopes = []
    for length, start, stop in _intervals(result_of(common_prefixes(coded, order, rank))):
        f = min(stop - start, len(text) // length)
        grows_left = changes[start] == changes[stop - 1]
        if f >= 2 and stop - start >= scheme.rules.quorum and not grows_left:
            hope = sum(gain(length, 0, f, f * length, 0, len(text), scheme))
            hopes.append((-round(hope, 9), length, start, stop))
    for _, length, start, stop in sorted(hopes)[:most]:
        firsts = sorted(order[start:stop])
        letters = tuple(letter or "" for letter in text[firsts[0] : firsts[0] + length])
        spans = ((first, first + length - 1) for first in firsts)
        if found := appraise(Pattern(letters, (0,) * (length - 1)), spans, len(text), scheme):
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
