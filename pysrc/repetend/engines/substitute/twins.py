"""Mining for the best motif of a text with long runs, such as indentation.

Inside a run a dash can stand anywhere, so the maximal motifs are exponentially many. Most are
twins: they have the same spans and as many letters, dots and dashes. Twins gain the same and
grow alike, so one stands for its whole family. They differ only in whether a gap can be
tightened or filled, and that is settled last, for the families that could win.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from repetend.algorithms.extensible.cells import collect
from repetend.algorithms.extensible.patterns import DASH, Pattern, Span
from repetend.algorithms.substitute.gain import Scheme, appraise

from ..budget import Budget, OutOfBudgetError
from ..extensible.matcher import Matcher
from ..extensible.miner import Miner, Node
from ..extensible.moves import tightened_or_filled
from ..work import Work, quietly


@dataclass(eq=False, slots=True)
class Family:
    pattern: Pattern  # one of its members
    ways: list[tuple[Family | None, int]]  # Each is a shorter family, and the gap that follows it.
    has_twins: bool


class TwinMiner(Miner):
    """Its motifs are all maximal, and the one that a phase must take is among them."""

    def __init__(self, matcher: Matcher, budget: Budget, scheme: Scheme) -> None:
        super().__init__(matcher, budget, needs_two_apart=True)
        self.scheme = scheme
        self.family_of: dict[Node, Family] = {}  # for the patterns that are growing
        self.unsettled: list[tuple[Family, list[Span]]] = []

    def mine(self) -> Work[Miner]:
        self.cells = yield from quietly(collect(self.matcher.text, self.matcher.rules))
        level = [Node(cell, spans, None) for cell, spans in self.cells.items()]
        try:
            while level:  # Twins have as many letters, so they meet in one level.
                yield from self.gather(level)
                level = yield from self.grow()
            yield from self.settle()
        except OutOfBudgetError:
            self.complete = False
        return self

    def gather(self, level: list[Node]) -> Work[None]:
        first_with: dict[object, Node] = {}
        families: dict[Node, Family] = {}
        while level:
            node = level.pop()
            parent = self.family_of[node.parent] if node.parent else None
            way = parent, node.pattern.gaps[-1]
            traits = tuple(node.spans), node.pattern.size(), node.pattern.gaps.count(DASH)
            if twin := first_with.get(traits):
                families[twin].ways.append(way)
                families[twin].has_twins = True
            elif not self.is_cut(node):
                first_with[traits] = node
                families[node] = Family(node.pattern, [way], bool(parent and parent.has_twins))
            node.parent = None  # or every level's spans would stay in memory
            yield 0.0
        self.family_of = families

    def more_specific(self, node: Node) -> Pattern | None:
        """A family may be cut only for what all its members share, which is their last gap."""
        if not node.parent or not self.family_of[node.parent].has_twins:
            return super().more_specific(node)
        letters, (*gaps, dots) = node.pattern
        for after in range(0 if dots == DASH else dots):
            under = {self.matcher.text[last - after - 1] or "" for _, last in node.spans}
            if len(under) == 1:
                filled = *letters[:-1], *under, letters[-1]
                return Pattern(filled, (*gaps, dots - after - 1, after))
        return None

    def grow(self) -> Work[list[Node]]:
        level = []
        for node, family in self.family_of.items():
            children = self.joins(node)
            # A whole level is in memory at once, so its size is paid for.
            self.budget.spend(sum(4 * len(child.spans) for child in children))
            level += children
            if node.verdict == "maximal" and family.has_twins:
                self.unsettled.append((family, node.spans))
            elif node.verdict == "maximal":
                self.motifs.append((node.pattern, node.spans))
            yield 0.0
        return level

    def settle(self) -> Work[None]:
        """Seek a maximal member in each family that could still win, the greatest gain first."""
        best, contenders = -math.inf, []
        for pattern, spans in self.motifs:
            best = max(best, self.gain(pattern, spans))
            yield 0.0
        for family, spans in self.unsettled:
            contenders.append((self.gain(family.pattern, spans), family, spans))
            yield 0.0
        for gain, family, spans in sorted(contenders, key=lambda contender: -contender[0]):
            if gain < best or gain == -math.inf:
                return
            for pattern in self.members(family):
                if not tightened_or_filled(self.matcher, pattern, spans, self.budget):
                    self.motifs.append((pattern, spans))
                    best = gain
                    break
                yield 0.0

    def gain(self, pattern: Pattern, spans: list[Span]) -> float:
        found = appraise(pattern, spans, len(self.matcher.text), self.scheme)
        return found.gain if found and found.loss <= self.scheme.max_loss else -math.inf

    def members(self, family: Family) -> Iterator[Pattern]:
        """Its patterns in the order that breaks ties: a heap extends the least beginning first."""
        onward: dict[Family | None, list[tuple[Family, int]]] = defaultdict(list)
        pending = [family]
        while pending:
            longer = pending.pop()
            self.budget.spend(len(longer.ways))
            for shorter, gap in longer.ways:
                if shorter and shorter not in onward:
                    pending.append(shorter)
                onward[shorter].append((longer, gap))
        heap: list[tuple[str, Pattern, Family | None]] = [
            ("", Pattern(family.pattern.letters[:1], ()), None)
        ]
        while heap:
            _, pattern, reached = heapq.heappop(heap)
            if reached is family:
                yield pattern
            for longer, gap in onward[reached]:
                self.budget.spend(len(pattern.letters))
                grown = Pattern(
                    (*pattern.letters, longer.pattern.letters[-1]), (*pattern.gaps, gap)
                )
                heapq.heappush(heap, (grown.written(self.scheme.separator), grown, longer))
