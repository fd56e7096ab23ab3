"""The moves that make a pattern more specific.

A motif is maximal if none of them keeps its occurrences.
"""

from itertools import product

from .matching import (
    Index,
    extended,
    is_motif,
    occurrences,
    preceded,
)
from .patterns import DASH, Pattern, Rules, Spans


def tightened(
    pattern: Pattern, spans: Spans, index: Index
) -> Pattern | None:
    """Turn a dash into dots, and keep the same occurrences."""
    letters, gaps = pattern
    dashes = [at for at, gap in enumerate(gaps) if gap == DASH]
    for at in reversed(dashes):
        for dots in index.rules.widths(DASH):
            fixed = (*gaps[:at], dots, *gaps[at + 1 :])
            better = Pattern(letters, fixed)
            if occurrences(better, index) == spans:
                return better
    return None


def filled(
    pattern: Pattern, spans: Spans, index: Index
) -> Pattern | None:
    """Put a letter in a gap, and keep the same occurrences."""
    letters, gaps = pattern
    shortest = min(last - first + 1 for first, last in spans)
    room = shortest - pattern.size()
    for at, left, right in splits(gaps, room, index.rules):
        a, b = letters[at], letters[at + 1]
        for x in between(a, left, right, b, index):
            better = Pattern(
                (*letters[:at], a, x, *letters[at + 1 :]),
                (*gaps[:at], left, right, *gaps[at + 1 :]),
            )
            if occurrences(better, index) == spans:
                return better
    return None


def between(
    a: str, left: int, right: int, b: str, index: Index
) -> list[str]:
    """Each x with a cell from a to x, and one from x to b."""
    return sorted(
        x
        for gap, x in index.cells[a]
        if gap == left and (right, b) in index.cells[x]
    )


def splits(
    gaps: tuple[int, ...], room: int, rules: Rules
) -> list[tuple[int, int, int]]:
    """Each way to split one gap into a left and a right one,
    round a new letter, with dots before dashes.

    The pattern may grow by `room` and still fit its spans.
    """
    least = {dots: dots for dots in range(rules.max_gap + 1)}
    if rules.has_dashes:
        least[DASH] = 1
    found = [
        (at, left, right)
        for at, gap in enumerate(gaps)
        for left, right in product(least, least)
        if least[left] + 1 + least[right] <= least[gap] + room
    ]
    return sorted(found, key=lambda way: way[1] + way[2])


def left_extensions(
    pattern: Pattern, spans: Spans, index: Index
) -> dict[Pattern, list[int]]:
    """The motifs to which every occurrence extends on the
    left, each with the new starts of all the old ones."""
    letters, gaps = pattern
    firsts = sorted({first for first, _ in spans})
    sides = [index.before[first] for first in firsts]
    found = {}
    for gap, letter in sides[0]:
        new = [side.get((gap, letter), []) for side in sides]
        grown = preceded(spans, (gap, letter), index)
        if all(new) and is_motif(grown, index):
            longer = Pattern((letter, *letters), (gap, *gaps))
            found[longer] = [at for own in new for at in own]
    return found


def disjoint(lefts: dict[Pattern, list[int]]) -> Pattern | None:
    """An extension in which no two starts share a new one."""
    for longer, places in lefts.items():
        if len(set(places)) == len(places):
            return longer
    return None


def right_extension(
    pattern: Pattern, spans: Spans, index: Index
) -> Pattern | None:
    """A motif to which every occurrence extends."""
    letters, gaps = pattern
    sides = [index.after[last] for _, last in spans]
    for gap, letter in sorted(sides[0]):
        follows = all((gap, letter) in side for side in sides)
        grown = extended(spans, (gap, letter), index)
        if follows and is_motif(grown, index):
            return Pattern((*letters, letter), (*gaps, gap))
    return None
