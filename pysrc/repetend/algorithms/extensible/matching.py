"""Where a pattern occurs."""

from dataclasses import dataclass

from .patterns import Pattern, Rules, Span, Spans, Text

LEFT, RIGHT = -1, +1

Link = tuple[int, str]  # a gap, and the letter beyond it
Links = dict[Link, list[int]]  # with that letter's positions


@dataclass(frozen=True)
class Index:
    text: Text
    rules: Rules
    before: list[Links]  # for each position
    after: list[Links]
    cells: dict[str | None, set[Link]]  # by their first letter


def index_of(text: Text, rules: Rules) -> Index:
    """Note what lies on each side of each position."""
    places = range(len(text))
    before = [links(text, at, LEFT, rules) for at in places]
    after = [links(text, at, RIGHT, rules) for at in places]
    cells: dict[str | None, set[Link]] = {}
    for letter, onward in zip(text, after):
        cells.setdefault(letter, set()).update(onward)
    return Index(text, rules, before, after, cells)


def links(
    text: Text, at: int, side: int, rules: Rules
) -> Links:
    """Each gap and letter on one side of a position."""
    found: Links = {}
    for width, gaps in enumerate(rules.gaps_of_width):
        place = at + side * (width + 1)
        letter = text[place] if 0 <= place < len(text) else None
        crossed = place if side == RIGHT else place + 1
        if letter is None or crossed in rules.borders:
            break
        for gap in gaps:
            found.setdefault((gap, letter), []).append(place)
    return found


def extended(spans: Spans, link: Link, index: Index) -> Spans:
    """The occurrences with one more gap and letter."""
    longer = {
        (first, end)
        for first, last in spans
        for end in index.after[last].get(link, [])
    }
    return sorted(longer)


def preceded(spans: Spans, link: Link, index: Index) -> Spans:
    """The same, with the letter and the gap on the left."""
    longer = {
        (start, last)
        for first, last in spans
        for start in index.before[first].get(link, [])
    }
    return sorted(longer)


def is_motif(spans: Spans, index: Index) -> bool:
    """Whether these occurrences make the quorum."""
    return index.rules.support(spans) >= index.rules.quorum


def occurrences(pattern: Pattern, index: Index) -> Spans:
    """Find the first letter, then add each gap and letter."""
    head, *rest = pattern.letters
    letters = enumerate(index.text)
    spans = [(at, at) for at, x in letters if x == head]
    for link in zip(pattern.gaps, rest):
        spans = extended(spans, link, index)
    return spans


def alignment(
    pattern: Pattern, span: Span, index: Index
) -> list[int]:
    """Each letter's position, with early dashes kept short."""
    first, last = span
    ways = [[first]]
    for link in zip(pattern.gaps, pattern.letters[1:]):
        ways = [
            [*way, at]
            for way in ways
            for at in index.after[way[-1]].get(link, [])
        ]
    return min(way for way in ways if way[-1] == last)
