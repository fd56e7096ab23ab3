"""The part of a suffix tree that leads to some of its nodes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from repetend.algorithms.denoise import suffix_tree
from repetend.algorithms.denoise.suffix_tree import ROOT
from repetend.frames import Branch, Cell, Tree
from repetend.messages import say

from .artist import Artist

MOST_LEAVES, MOST_LEVELS, LONGEST_WALK = 8, 6, 400
WHOLE, MOST_HOPS = 12, 8  # leaves; hops of one climb
CLIMB_COLOURS = (0, 4)


def tree_picture(
    artist: Artist,
    tree: suffix_tree.Tree,
    remarks: Mapping[int, str],
    focus: Sequence[int],
    cut: int | None = None,
) -> Tree:
    """Where the paths are too deep to draw, nodes that do not fork in the picture are left out."""
    paths = [_path(tree, node) for node in remarks]
    children = Counter(parent for parent, _ in {edge for path in paths for edge in pairwise(path)})
    branches = {ROOT: Branch(str(ROOT), "", Cell(say("root"), "text", mark="faint"))}
    for path in paths:
        kept = (
            path
            if max(map(len, paths)) <= MOST_LEVELS
            else [node for node in path if children[node] != 1 or node == ROOT or node in remarks]
        )
        for parent, node in pairwise(kept):
            depth = tree.depth[node] if cut is None else min(cut, tree.depth[node])
            label = artist.piece(
                tree.start[node] + tree.depth[parent], depth - tree.depth[parent], 7
            )
            cell = replace(
                label,
                text=label.text or say("end"),
                colour=0,
                key="",
                mark="focus" if node in focus else "",
            )
            branches.setdefault(node, Branch(str(node), str(parent), cell, remarks.get(node, "")))
    title = say("The suffix tree")
    if cut is not None:
        title = say("The suffix tree, cut at depth {depth}", depth=cut)
    elif len(branches) < len(tree.parent):
        title = say("The suffix tree, with some nodes left out")
    return Tree(
        title=title,
        branches=list(branches.values()) if paths else (),
        empty=say("Nothing to show yet."),
    )


def climbs_picture(
    artist: Artist, tree: suffix_tree.Tree, climbs: Sequence[Sequence[int]] = ()
) -> Tree:
    """Each climb has a colour, on the nodes where it lands. A small tree is drawn whole."""
    is_small = len(tree.order) <= WHOLE
    starts = tree.order if is_small else [tree.start[hops[0]] for hops in climbs]
    landings = {
        node: colour
        for hops, colour in zip(climbs, CLIMB_COLOURS, strict=False)
        for node in (*hops[:MOST_HOPS], hops[-1])
    }
    remarks = {tree.leaf[start]: say("suffix {start}", start=start) for start in starts}
    remarks |= {node: "" for node in landings if node not in remarks}
    picture = tree_picture(artist, tree, remarks, [hops[-1] for hops in climbs])
    if climbs:
        picture.branches = [
            replace(branch, cell=replace(branch.cell, colour=landings[int(branch.id)]))
            if int(branch.id) in landings
            else replace(branch, cell=replace(branch.cell, colour=None, mark="faint"))
            for branch in picture.branches
        ]
        picture.note = say("a climb lands on the coloured nodes")
        if any(len(hops) > MOST_HOPS + 1 for hops in climbs):
            picture.note = say("not every hop is drawn")
    return picture


def _path(tree: suffix_tree.Tree, node: int) -> list[int]:
    path = [node]
    while path[-1] != ROOT:
        path.append(tree.parent[path[-1]] if len(path) < LONGEST_WALK else ROOT)
    return path[::-1]
