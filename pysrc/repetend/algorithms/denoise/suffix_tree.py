"""Cut at depth k, a suffix tree's branches name the pieces."""

from collections.abc import MutableSequence, Sequence
from dataclasses import dataclass

from ..steps import Steps
from .passes import Text

ROOT = 0


@dataclass
class Tree:
    """A node is a number. The root is its own parent."""

    order: Sequence[int]  # the suffixes' starts, sorted
    leaf: MutableSequence[int]  # for each suffix
    parent: MutableSequence[int]  # for each node
    depth: MutableSequence[int]  # the symbols down to it
    start: MutableSequence[int]  # where the text has those


@dataclass(slots=True)
class Hung:
    tree: Tree
    rank: int
    shared: int


@dataclass(slots=True)
class Cut:
    tree: Tree
    node: int


def cut_tree(
    text: Text, k: int
) -> Steps[Hung | Cut, list[int]]:
    """Solution C: the suffix tree, cut at depth k."""
    #: Build the tree of all suffixes
    tree = yield from suffix_tree(text)
    names = [0] * (len(text) - k + 1)
    name_of: dict[int, int] = {}
    #: For each suffix of k symbols or more, in order:
    for start in tree.order:
        if start + k <= len(text):
            #: go up to the last node of depth k or more
            node = tree.leaf[start]
            while tree.depth[tree.parent[node]] >= k:
                node = tree.parent[node]
            #: if that branch is new, give it the next name
            if node not in name_of:
                name_of[node] = len(name_of)
                yield Cut(tree, node)
            #: the piece at this start takes that name
            names[start] = name_of[node]
    #: Return the names
    return names


def suffix_tree(text: Text) -> Steps[Hung, Tree]:
    """Sorted suffixes join the tree from left to right."""
    #: Sort the suffixes, and begin with a bare root
    n = len(text)
    order = sorted(range(n), key=lambda start: text[start:])
    tree = Tree(order, [ROOT] * n, [ROOT], [0], [0])
    leaf, previous = ROOT, text[:0]
    #: For each suffix in that order:
    for rank, start in enumerate(order):
        #: see how much it shares with the one before
        shared = shared_length(previous, text[start:])
        #: hang its leaf at that depth of the last path
        fork = fork_above(tree, leaf, shared, start)
        leaf = new_node(tree, fork, n - start, start)
        tree.leaf[start], previous = leaf, text[start:]
        yield Hung(tree, rank, shared)
    #: Return the tree
    return tree


def shared_length(one: Text, other: Text) -> int:
    """How many symbols two suffixes begin with in common."""
    length = 0
    for a, b in zip(one, other):
        if a != b:
            break
        length += 1
    return length


def fork_above(
    tree: Tree, leaf: int, depth: int, start: int
) -> int:
    """The leaf's ancestor at a depth; it may split an edge."""
    below, node = leaf, tree.parent[leaf]
    while tree.depth[node] > depth:
        below, node = node, tree.parent[node]
    if tree.depth[node] < depth:
        node = new_node(tree, node, depth, start)
        tree.parent[below] = node
    return node


def new_node(
    tree: Tree, parent: int, depth: int, start: int
) -> int:
    """Add a node that spells text[start : start + depth]."""
    tree.parent.append(parent)
    tree.depth.append(depth)
    tree.start.append(start)
    return len(tree.parent) - 1
