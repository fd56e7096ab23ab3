"""A suffix tree, built from the sorted suffixes. Cut at depth k, its branches name the pieces."""

from array import array
from dataclasses import dataclass

from ..resumable import remembered
from ..suffixes import common_prefixes, suffix_array
from ..work import Metered, Work, quietly

ROOT = 0


@dataclass(slots=True)
class Hung:
    rank: int
    shared: int


@dataclass(slots=True)
class Cut:
    node: int


class SuffixTree:
    """A node is a number. Its path from the root spells text[start : start + depth]."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.parent, self.depth, self.start, self.jump = (array("i", [ROOT]) for _ in range(4))
        self.leaf = array("i", [ROOT]) * len(text)
        self.order: list[int] = []
        self.branches: list[int] = []  # of the cut tree
        self.names: list[int] = []

    def build(self) -> Metered[Hung, "SuffixTree"]:
        self.order, rank_of = yield from suffix_array(self.text)
        prefixes = yield from common_prefixes(self.text, self.order, rank_of)
        node = ROOT  # the last leaf; the next one branches off the path to it
        for rank, (suffix, shared) in enumerate(zip(self.order, prefixes, strict=True)):
            child = node
            while self.depth[node] > shared or (node == child != ROOT):
                child, node = node, self.parent[node]
            if self.depth[node] < shared:
                node = self.parent[child] = self.add(node, shared, suffix)
            node = self.leaf[suffix] = self.add(node, len(self.text) - suffix, suffix)
            yield Hung(rank, shared)
        return self

    def add(self, parent: int, depth: int, start: int) -> int:
        for column, value in ((self.parent, parent), (self.depth, depth), (self.start, start)):
            column.append(value)
        return len(self.parent) - 1

    def name(self, k: int) -> Metered[Hung | Cut, list[int]]:
        yield from self.build()
        self.names = [-1] * len(self.text)
        name_of = array("i", [-1]) * len(self.parent)
        for suffix in self.order:
            path, node = [], self.leaf[suffix]
            while name_of[node] < 0 and self.depth[self.parent[node]] >= k:
                path.append(node)
                node = self.parent[node]
            if name_of[node] < 0 and self.depth[node] >= k:  # the shallowest that is deep enough
                name_of[node] = len(self.branches)
                self.branches.append(node)
                yield Cut(node)
            for below in path:
                name_of[below] = name_of[node]
            self.names[suffix] = name_of[node]
        return self.names

    def add_jumps(self) -> Work[None]:
        """Myers's skew-binary pointers: one for each node, and any ancestor in O(log n) hops."""
        size = len(self.parent)
        self.jump, level = array("i", [-1]) * size, array("i", [0]) * size
        jump = self.jump
        jump[ROOT] = ROOT
        for first in range(size):
            path, node = [], first
            while jump[node] < 0:
                path.append(node)
                node = self.parent[node]
            for node in reversed(path):
                up = self.parent[node]
                is_even = level[up] - level[jump[up]] == level[jump[up]] - level[jump[jump[up]]]
                level[node], jump[node] = level[up] + 1, jump[jump[up]] if is_even else up
            if first % 20_000 == 0:
                yield first / size

    def climb(self, start: int, k: int) -> list[int]:
        """The hops from a suffix's leaf to its shallowest ancestor of depth k or more."""
        hops = [self.leaf[start]]
        while self.depth[self.parent[node := hops[-1]]] >= k:
            hops.append(self.jump[node] if self.depth[self.jump[node]] >= k else self.parent[node])
        return hops


@remembered(1)
def tree_for_queries(text: str) -> Work[SuffixTree]:
    tree = yield from quietly(SuffixTree(text).build(), scale=(0, 0.7))
    yield from quietly(tree.add_jumps(), scale=(0.7, 1))
    return tree
