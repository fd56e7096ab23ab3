"""The maximal exact repeats, which are the maximal motifs for D = 0, from a suffix array."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from repetend.algorithms.extensible.patterns import Pattern
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.gain import Candidate, Scheme, appraise, gain

from ..suffixes import common_prefixes, suffix_array
from ..work import Work, quietly

Repeat = tuple[int, int, int, int]  # its length, the most occurrences apart, and its ranks


def exact_repeats(
    text: Sequence[str | None], scheme: Scheme, most: int | None = None
) -> Iterator[Candidate]:
    """All of them, or only the `most` that could gain most."""
    codes: dict[str | None, str] = {letter: chr(at) for at, letter in enumerate(scheme.alphabet)}
    # Each wall is a letter of its own, so no repeat spans one.
    coded = "".join([codes.get(letter) or chr(len(codes) + at) for at, letter in enumerate(text)])
    order, repeats = result_of(maximal_repeats(coded, scheme.rules.quorum))
    hopes = [
        (-round(sum(gain(length, 0, f, f * length, 0, len(text), scheme)), 9), length, start, stop)
        for length, f, start, stop in repeats
    ]
    for _, length, start, stop in sorted(hopes)[:most]:
        firsts = sorted(order[start:stop])
        letters = tuple(letter or "" for letter in text[firsts[0] : firsts[0] + length])
        spans = ((first, first + length - 1) for first in firsts)
        if found := appraise(Pattern(letters, (0,) * (length - 1)), spans, len(text), scheme):
            yield found


def maximal_repeats(text: str, quorum: int) -> Work[tuple[list[int], list[Repeat]]]:
    """The suffixes in order, and the repeats that may have two occurrences apart."""
    order, rank = yield from quietly(suffix_array(text), scale=(0, 0.7))
    shared = yield from quietly(common_prefixes(text, order, rank), scale=(0.7, 1))
    before = [text[start - 1 : start] for start in order]
    changes = list(accumulate((one != other for one, other in pairwise(before)), initial=0))
    repeats = []
    for length, start, stop in _intervals(shared):
        f = min(stop - start, len(text) // length)
        grows_left = changes[start] == changes[stop - 1]
        if f >= 2 and stop - start >= quorum and not grows_left:
            repeats.append((length, f, start, stop))
    return order, repeats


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
