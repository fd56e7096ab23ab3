"""The moves that make a pattern more specific. A motif is maximal if none keeps its spans."""

from collections.abc import Container, Sequence
from itertools import accumulate

from repetend.algorithms.extensible.patterns import DASH, Pattern, Span

from ..budget import Budget
from .matcher import Matcher

# The index of a gap, and what replaces it: one gap (tighten), or a gap, a letter and a gap (fill).
Move = tuple[int, tuple[int, ...], tuple[str, ...]]


def tightened_or_filled(
    matcher: Matcher, pattern: Pattern, spans: Sequence[Span], budget: Budget
) -> Pattern | None:
    if not any(pattern.gaps):
        return None
    moves: set[Move] | None = None
    for span in spans:
        live = range(len(pattern.gaps)) if moves is None else {move[0] for move in moves}
        possible = _moves_at(matcher, pattern, span, live, budget)
        moves = possible if moves is None else moves & possible
        if not moves:
            return None
    for index, gaps, letters in sorted(moves or (), key=_order):
        moved = Pattern(
            pattern.letters[: index + 1] + letters + pattern.letters[index + 1 :],
            pattern.gaps[:index] + gaps + pattern.gaps[index + 1 :],
        )
        if DASH not in gaps and sum(gaps) + len(letters) in matcher.rules.widths(
            pattern.gaps[index]
        ):
            return moved
        # What does not fit inside the old gap may match in new places.
        found = matcher.spans(moved)
        budget.spend(len(found) + 4 * len(moved.letters))
        if len(found) == len(spans):
            return moved
    return None


def _order(move: Move) -> tuple[int, int, Move]:
    """Tightenings from the last dash back, then the fills, those without dashes first."""
    index, gaps, _ = move
    return len(gaps), sum(gaps) if len(gaps) > 1 else -index, move


def _moves_at(
    matcher: Matcher, pattern: Pattern, span: Span, live: Container[int], budget: Budget
) -> set[Move]:
    """Only for the `live` gaps, in which the spans before this one have left a move."""
    text, gaps_of, most = matcher.text, matcher.rules.gaps_of_width, matcher.rules.max_gap
    if DASH in pattern.gaps:
        lefts, rights = matcher.reach(pattern, span, +1), matcher.reach(pattern, span, -1)
        sides = [
            (index, left, right)
            for index in range(len(pattern.gaps))
            for left in lefts[index]
            for right in rights[index + 1]
            if 1 < right - left <= 2 * most + 2
        ]
        budget.spend(4 * len(pattern.letters))
    else:
        ends = enumerate(zip(pattern.gaps, accumulate(pattern.gaps), strict=True))
        sides = [
            (i, span[0] + i + dots - gap, span[0] + i + dots + 1) for i, (gap, dots) in ends if gap
        ]
        budget.spend(2 + len(pattern.letters) // 8)
    moves: set[Move] = set()
    budget.spend(sum([right - left for _, left, right in sides]))
    for index, left, right in sides:
        if index not in live:
            continue
        if pattern.gaps[index] == DASH and right - left - 1 <= most:
            moves.add((index, (right - left - 1,), ()))
        for at in range(max(left + 1, right - most - 1), min(right, left + most + 2)):
            for before in gaps_of[at - left - 1]:
                for after in gaps_of[right - at - 1]:
                    moves.add((index, (before, after), (text[at] or "",)))
    return moves


def left_extensions(
    matcher: Matcher, firsts: Sequence[int], budget: Budget
) -> dict[tuple[int, str], list[int]]:
    """Each gap and letter that all occurrences can take on the left, and where they then start."""
    common: dict[tuple[int, str], list[int]] | None = None
    for first in firsts:
        own: dict[tuple[int, str], list[int]] = {}
        for width, gaps in enumerate(matcher.rules.gaps_of_width):
            at = first - width - 1
            if at < 0 or (letter := matcher.text[at]) is None or matcher.wall[at] <= first:
                break
            for gap in gaps:
                own.setdefault((gap, letter), []).append(at)
        budget.spend(1 + len(own))
        if common is None:
            common = own
            continue
        common = {key: places for key, places in common.items() if key in own}
        for key, places in common.items():
            places.extend(own[key])
        if not common:
            break
    return common or {}
