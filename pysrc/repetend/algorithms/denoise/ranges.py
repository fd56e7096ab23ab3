"""Denoise a part of the text, and name only its contexts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ..steps import Steps, result_of
from .passes import Text, count, decide, positions
from .rule import Model
from .suffix_tree import ROOT, Tree, suffix_tree

Nodes = Sequence[int]


@dataclass(slots=True)
class Climbed:
    tree: Tree
    position: int
    left: Nodes  # the hops, from a leaf upwards
    right: Nodes


def dude_in_range(
    noisy: Text, k: int, model: Model, span: range
) -> Steps[Climbed, list[int]]:
    """Chen and others, Theorem 3: DUDE-DENOISE, for k > 0."""
    #: Build the suffix tree, once for the text
    tree, jump = prepared(noisy)
    contexts = {}
    #: For each position in the range:
    for i in positions(noisy, k, span):
        #: climb from two leaves to depth k
        left = climb(tree, jump, i - k, k)
        right = climb(tree, jump, i + 1, k)
        yield Climbed(tree, i, left, right)
        #: the two nodes that are reached name its context
        contexts[i] = left[-1], right[-1]
    #: Count each symbol of the range under its context
    counts = count(noisy, contexts, model)
    #: Return what DUDE's rule makes of each of them
    return decide(noisy, contexts, counts, model)


def climb(tree: Tree, jump: Nodes, start: int, k: int) -> Nodes:
    """Hop from a leaf to the last node of depth k or more."""
    node = tree.leaf[start]
    hops = [node]
    while tree.depth[tree.parent[node]] >= k:
        if tree.depth[jump[node]] >= k:
            node = jump[node]
        else:
            node = tree.parent[node]
        hops.append(node)
    return hops


@lru_cache(1)
def prepared(text: Text) -> tuple[Tree, Nodes]:
    """The tree and its jumps, kept for the next range."""
    tree = result_of(suffix_tree(text))
    return tree, jumps(tree)


def jumps(tree: Tree) -> Nodes:
    """Myers's pointers: two equal jumps join into one."""
    nodes = range(len(tree.parent))
    level = [level_of(tree, node) for node in nodes]
    jump = [ROOT for _ in nodes]
    for node in sorted(nodes, key=lambda node: level[node]):
        up = tree.parent[node]
        far, farther = jump[up], jump[jump[up]]
        if (
            level[up] - level[far]
            == level[far] - level[farther]
        ):
            jump[node] = farther
        else:
            jump[node] = up
    return jump


def level_of(tree: Tree, node: int) -> int:
    """The number of edges between a node and the root."""
    level = 0
    while node != ROOT:
        node, level = tree.parent[node], level + 1
    return level
