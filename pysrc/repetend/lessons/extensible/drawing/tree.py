"""The latest part of the search tree."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

from repetend.algorithms.extensible.miner import (
    CutOnLeft,
    Event,
    Found,
    GrowsLeft,
    GrowsRight,
    Loose,
    Rare,
)
from repetend.frames import Branch, Cell, Mark, Tree
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.messages import say

from ..narration import is_tightening

RECENT, MOST_LEAVES, MOST_LEVELS = 80, 7, 5


@dataclass(slots=True, eq=False)
class Node:
    event: Event
    parent: Node | None

    @property
    def letters(self) -> int:
        return len(self.event.pattern.letters)


class SearchTree:
    def __init__(self) -> None:
        self.path: list[Node] = []  # from a cell down to the latest pattern
        self.recent: deque[Node] = deque(maxlen=RECENT)
        self.longest: Node | None = None  # of the maximal motifs so far, which stays in sight

    def add(self, event: Event) -> None:
        """The search is depth first, so a pattern's parent is on the path to the one before."""
        del self.path[len(event.pattern.letters) - 2 :]
        self.path.append(Node(event, self.path[-1] if self.path else None))
        self.recent.append(node := self.path[-1])
        if isinstance(event, Found) and (not self.longest or node.letters > self.longest.letters):
            self.longest = node

    def parent(self) -> Event | None:
        """What the latest pattern was joined from."""
        return self.path[-2].event if self.path[1:] else None

    def drawn(self, look: Look) -> Tree:
        """Levels far above the latest pattern are left out."""
        top = max(2, len(self.path) + 2 - MOST_LEVELS)
        shown = self._that_fit(top)
        root = Cell(say("cells") if top == 2 else "…", "text", mark="faint")
        branches = [Branch("root", "", root)]
        order = {node: at for at, node in enumerate(self.recent)}
        for node in sorted(shown, key=lambda item: order.get(item, -1)):
            remark, mark = _remark(node.event)
            name = named(look, node.event.pattern, 200)
            text = name.text if len(name.text) <= 13 else "…" + name.text[-12:]
            mark = "focus" if node is self.path[-1] else mark
            cell = Cell(text, "pattern", name.colour, name.key, mark)
            above = (
                repr(node.parent.event.pattern) if node.parent and node.parent in shown else "root"
            )
            branches.append(Branch(repr(node.event.pattern), above, cell, remark))
        return Tree(
            title=say("The search tree"),
            branches=branches if shown else (),
            empty=say("Each pattern that the search tries will appear here."),
        )

    def _that_fit(self, top: int) -> dict[Node, None]:
        shown: dict[Node, None] = {}
        wanted = list(reversed(self.recent))
        if self.longest and top == 2 and self.longest.letters < top + MOST_LEVELS:
            wanted.insert(1, self.longest)
        for latest in wanted:
            line: list[Node] = []
            node: Node | None = latest
            while node and node.letters >= top and len(line) <= MOST_LEVELS + top:
                line.append(node)
                node = node.parent
            wider = dict.fromkeys(item for item in line if item.letters < top + MOST_LEVELS) | shown
            if len(wider.keys() - {item.parent for item in wider}) > MOST_LEAVES:
                break
            shown = wider
        return shown


def _remark(event: Event) -> tuple[str, Mark]:
    match event:
        case Rare():
            return say("cut: under quorum"), "gone"
        case Loose():
            return say("cut: can tighten") if is_tightening(event) else say("cut: can fill"), "gone"
        case CutOnLeft():
            return say("cut: extends left"), "gone"
        case GrowsLeft():
            return say("extends left"), ""
        case GrowsRight():
            return say("extends right"), ""
    return say("maximal"), "good"
