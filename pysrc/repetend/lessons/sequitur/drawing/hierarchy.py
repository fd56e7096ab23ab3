"""The picture of S above the input, with the rules that lead from one to the other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from repetend.algorithms.sequitur.grammar import Node, Rule, length
from repetend.frames import Arc, Box, Edge, Placed, Span, Tape, Track
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit, watching
from repetend.messages import say

from .cells import Focus, cell

DEEPEST = 3  # Below this depth a rule is joined straight to its text, by dashed lines.


@dataclass(frozen=True)
class Use:
    """A node at one of the places in the input that it stands for."""

    node: Node
    start: int
    depth: int
    parent: "Use | None"

    @property
    def stop(self) -> int:
        return self.start + length(self.node.symbol)

    @property
    def id(self) -> str:
        if isinstance(self.node.symbol, Rule):
            return f"rule{self.node.symbol.number}@{self.start}"
        return f"in{self.start}" if self.depth else f"top{self.start}"


def hierarchy(
    look: Look, text: Sequence[str], start: Rule, focus: Focus, view: View, centre: int
) -> Tape:
    size = columns_that_fit(text, centre)
    shown, pager = view.window("input", len(text), size, centre, lead=0.85)
    # A broken run can spell more than it has read, so add up S where that is cheap.
    spelled = sum(length(node.symbol) for node in start) if start.length < 3000 else start.length
    uses = list(_uses(start, spelled, shown, None))
    drawn = [use for use in uses if use.depth == 0 or isinstance(use.node.symbol, Rule)]
    levels = 1 + max((use.depth for use in drawn), default=0)
    tracks = [
        Track(
            "" if depth else say("Rule S"),
            [_placed(look, use, shown, focus) for use in drawn[::-1] if use.depth == depth],
        )
        for depth in range(levels)
    ]
    letters = [
        Placed(f"in{at}", look.cell(text[at], "" if at < start.length else "unread"), at)
        for at in shown
    ]
    if spelled > start.length:
        tracks.append(_misspelt(look, text[: start.length], uses, shown))
        letters = [replace(letter, id=f"read{letter.column}") for letter in letters]
    pairs, twins = (_spans(uses, node, shown, levels) for node in (focus.pair, focus.twin))
    return Tape(
        title=say("Hierarchy"),
        tracks=[*tracks, Track(say("Input"), letters)],
        columns=(shown.start, shown.stop),
        edges=[edge for use in uses for edge in _edges(use, shown)],
        boxes=[Box(f"box{span.first}", span) for span in (*pairs, *twins)],
        arcs=[Arc("twin", twins[0], pairs[0])] if pairs and twins else [],
        ruler=(shown.start, shown.stop),
        headroom=True,
        pager=pager,
        empty=say("There is no input yet."),
    )


def _misspelt(look: Look, read: Sequence[str], uses: Sequence[Use], shown: range) -> Track:
    """The rules of a broken grammar lead to other symbols than those of the input."""
    cells = []
    for use in uses[::-1]:
        at, symbol = use.start, use.node.symbol
        if at in shown and not isinstance(symbol, Rule):
            is_right = at < len(read) and read[at] == symbol
            cells.append(Placed(f"in{at}", cell(look, symbol, "" if is_right else "bad"), at))
    return Track(say("S spells"), cells)


def _uses(rule: Rule, stop: int, shown: range, parent: Use | None) -> Iterator[Use]:
    """From right to left, because the action is at the end of S."""
    depth = parent.depth + 1 if parent else 0
    for node in reversed(rule):
        if stop <= shown.start:
            return
        start = stop - length(node.symbol)
        if start < shown.stop:
            use = Use(node, start, depth, parent)
            yield use
            if isinstance(node.symbol, Rule) and depth < DEEPEST:
                yield from _uses(node.symbol, stop, shown, use)
        stop = start


def _clipped(start: int, stop: int, shown: range) -> range:
    return range(max(start, shown.start), min(stop, shown.stop))


def _placed(look: Look, use: Use, shown: range, focus: Focus) -> Placed:
    columns = _clipped(use.start, use.stop, shown)
    shape = cell(look, use.node.symbol, "focus" if use.node is focus.node else "")
    rule = use.node.rule()
    go = watching(rule.number) if rule else None
    return Placed(use.id, shape, columns.start, len(columns), go)


def _edges(use: Use, shown: range) -> Iterator[Edge]:
    is_rule = isinstance(use.node.symbol, Rule)
    if use.parent:
        yield Edge(use.parent.id, use.id)
    elif not is_rule:
        yield Edge(use.id, f"in{use.start}")
    if is_rule and use.depth == DEEPEST:
        for at in _clipped(use.start, use.stop, shown):
            yield Edge(use.id, f"in{at}", dashed=True)


def _spans(uses: Sequence[Use], pair: Node | None, shown: range, input_track: int) -> list[Span]:
    """A digram of S is boxed in S. One inside a rule is boxed in the input, at each use."""
    if pair is None:
        return []
    starts = {
        use.start - (length(pair.symbol) if use.node is pair.next else 0): use.depth
        for use in uses
        if use.node in (pair, pair.next)
    }
    width = sum(map(length, pair.digram()))
    boxed = [(_clipped(start, start + width, shown), depth) for start, depth in starts.items()]
    return [Span(input_track if depth else 0, at.start, at.stop - 1) for at, depth in boxed if at]
