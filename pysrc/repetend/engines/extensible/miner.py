"""The depth-first search for maximal motifs, under a budget."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from repetend.algorithms.extensible.cells import Cells, collect
from repetend.algorithms.extensible.patterns import DASH, Motif, Pattern, Span, starts

from ..budget import Budget, OutOfBudgetError
from ..work import Metered, quietly
from .matcher import Matcher
from .moves import left_extensions, tightened_or_filled

Verdict = Literal["rare", "overlaps", "loose", "left", "meets", "right", "maximal"]


@dataclass(slots=True, eq=False)
class Node:
    """A pattern in the search tree. It is yielded once it is judged."""

    pattern: Pattern
    spans: list[Span]
    parent: Node | None
    verdict: Verdict = "maximal"
    better: Pattern | None = None  # the more specific pattern that the verdict rests on


class Miner:
    def __init__(self, matcher: Matcher, budget: Budget, *, needs_two_apart: bool = False) -> None:
        self.matcher = matcher
        self.budget = budget
        self.needs_two_apart = needs_two_apart
        self.cells: Cells = {}
        self.motifs: list[Motif] = []
        self.complete = True

    def mine(self) -> Metered[Node, Miner]:
        self.cells = yield from quietly(collect(self.matcher.text, self.matcher.rules))
        stack = [Node(cell, spans, None) for cell, spans in reversed(self.cells.items())]
        try:
            self.budget.spend(4 * len(self.matcher.text) * len(self.matcher.rules.gaps_of_width))
            while stack:
                node = stack.pop()
                if self.is_cut(node):
                    yield node
                    continue
                stack += reversed(self.joins(node))
                if node.verdict == "maximal":
                    self.motifs.append((node.pattern, node.spans))
                yield node
        except OutOfBudgetError:
            self.complete = False
        return self

    def is_cut(self, node: Node) -> bool:
        """Whether no pattern that begins like this one can be a maximal motif."""
        pattern, spans, quorum = node.pattern, node.spans, self.matcher.rules.quorum
        firsts = list(dict.fromkeys([first for first, _ in spans]))
        self.budget.spend(3 + len(spans) // 4 + len(pattern.letters) // 16)
        if len(firsts) < quorum:
            node.verdict = "rare"
            return True
        if self.needs_two_apart and min([last for _, last in spans]) >= firsts[-1]:
            node.verdict = "overlaps"
            return True
        if better := node.better or self.more_specific(node):
            node.verdict, node.better = "loose", better
            return True
        for (gap, letter), places in left_extensions(self.matcher, firsts, self.budget).items():
            if len(set(places)) >= quorum:
                longer = Pattern((letter, *pattern.letters), (gap, *pattern.gaps))
                if len(set(places)) == len(places):
                    node.verdict, node.better = "left", longer
                    return True
                # Occurrences that share a new first position may fall under the quorum later.
                node.verdict, node.better = "meets", node.better or longer
        return False

    def more_specific(self, node: Node) -> Pattern | None:
        return tightened_or_filled(self.matcher, node.pattern, node.spans, self.budget)

    def joins(self, node: Node) -> list[Node]:
        """The pattern joined to each cell that follows it: solid first, then dots, then dashes."""
        (letters, gaps), quorum = node.pattern, self.matcher.rules.quorum
        children = []
        following = self.following(node.spans)
        # Only a reader wants to see the joins that fail at once.
        fewest = quorum if self.needs_two_apart else 1
        for (gap, letter), found in sorted(
            item for item in following.items() if len(item[1]) >= fewest
        ):
            spans = sorted({(first, end) for first, _, end in found})
            # Dashes can bring several occurrences to one place, so even a dropped cell can serve.
            if starts(spans) < quorum and ((letters[-1], letter), (gap,)) not in self.cells:
                continue
            child = Node(Pattern((*letters, letter), (*gaps, gap)), spans, node)
            if gap == DASH and len(widths := {end - last - 1 for _, last, end in found}) == 1:
                child.better = Pattern(child.pattern.letters, (*gaps, *widths))
            if node.verdict != "right" and len({item[:2] for item in found}) == len(node.spans):
                node.verdict, node.better = "right", child.pattern
            children.append(child)
        return children

    def following(self, spans: list[Span]) -> dict[tuple[int, str], list[tuple[int, int, int]]]:
        """For each gap and letter, the spans that can take it, each with its new end."""
        text, wall, gaps_of_width = (
            self.matcher.text,
            self.matcher.wall,
            self.matcher.rules.gaps_of_width,
        )
        # Long lists are what fills the memory, so they cost more.
        self.budget.spend((4 if len(spans) < 500 else 14) * len(spans) * len(gaps_of_width))
        found = defaultdict(list)
        for first, last in spans:
            for end, gaps in zip(range(last + 1, wall[last]), gaps_of_width, strict=False):
                for gap in gaps:
                    found[gap, text[end] or ""].append((first, last, end))
        return found
