"""How much a motif says about its text."""

from math import log2

from .patterns import DASH, Pattern


def information(
    pattern: Pattern, f: int, alphabet: int, max_gap: int
) -> float:
    """Each of f occurrences apart predicts its letters, but
    leaves the width of each dash to be told."""
    letters = len(pattern.letters) * log2(alphabet)
    dashes = pattern.gaps.count(DASH) * log2(max(1, max_gap))
    return round(
        f * (letters - dashes), 9
    )  # so that equals tie
