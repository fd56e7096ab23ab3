"""The suffix tree from a suffix array, with no walk made twice."""

from array import array

from repetend.algorithms.denoise.ranges import Nodes
from repetend.algorithms.denoise.suffix_tree import ROOT, Cut, Hung, Tree, fork_above, new_node

from ..resumable import remembered
from ..suffixes import common_prefixes, suffix_array
from ..work import Metered, Work, quietly


def suffix_tree(text: str) -> Metered[Hung, Tree]:
    order, rank_of = yield from suffix_array(text)
    prefixes = yield from common_prefixes(text, order, rank_of)
    tree = Tree(order, array("i", [ROOT]) * len(text), *(array("i", [0]) for _ in range(3)))
    leaf = ROOT
    for rank, (start, shared) in enumerate(zip(order, prefixes, strict=True)):
        fork = fork_above(tree, leaf, shared, start)
        leaf = tree.leaf[start] = new_node(tree, fork, len(text) - start, start)
        yield Hung(tree, rank, shared)
    return tree


def cut_tree(text: str, k: int) -> Metered[Hung | Cut, list[int]]:
    tree = yield from suffix_tree(text)
    parent, depth = tree.parent, tree.depth
    names, branches = [-1] * len(text), 0
    name_of = array("i", [-1]) * len(parent)
    for start in tree.order:
        path, node = [], tree.leaf[start]
        while name_of[node] < 0 and depth[parent[node]] >= k:
            path.append(node)
            node = parent[node]
        if name_of[node] < 0 and depth[node] >= k:  # the shallowest that is deep enough
            name_of[node] = branches
            branches += 1
            yield Cut(tree, node)
        for below in path:
            name_of[below] = name_of[node]
        names[start] = name_of[node]
    del names[len(text) - k + 1 :]
    return names


def jumps(tree: Tree) -> Work[Nodes]:
    """Myers's skew-binary pointers: one for each node, and any ancestor in O(log n) hops."""
    parent, size = tree.parent, len(tree.parent)
    jump, level = array("i", [-1]) * size, array("i", [0]) * size
    jump[ROOT] = ROOT
    for first in range(size):
        path, node = [], first
        while jump[node] < 0:
            path.append(node)
            node = parent[node]
        for node in reversed(path):
            up = parent[node]
            is_even = level[up] - level[jump[up]] == level[jump[up]] - level[jump[jump[up]]]
            level[node], jump[node] = level[up] + 1, jump[jump[up]] if is_even else up
        if first % 20_000 == 0:
            yield first / size
    return jump


@remembered(1)
def prepared(text: str) -> Work[tuple[Tree, Nodes]]:
    tree = yield from quietly(suffix_tree(text), scale=(0, 0.7))
    return tree, (yield from quietly(jumps(tree), scale=(0.7, 1)))
