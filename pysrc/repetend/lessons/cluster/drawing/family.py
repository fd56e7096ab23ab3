"""The table of distances and the tree. Both list the texts group by group."""

import math
from collections.abc import Collection, Sequence
from itertools import combinations

from repetend.algorithms.cluster.tree import Group, Table, forks
from repetend.frames import Axis, Box, Dendrogram, Fork, HeatMap, Leaf, Mark, Span
from repetend.messages import say

from ..options import PAIR


def order_of(groups: Sequence[Group]) -> list[int]:
    return [number for group in groups for number in group.members]


def distances_in(table: Table) -> list[float]:
    return [table[i][j] for i, j in combinations(range(len(table)), 2)]


def _leaves(names: Sequence[str], groups: Sequence[Group], lit: Collection[int]) -> list[Leaf]:
    return [Leaf(str(at + 1), names[at], "focus" if at in lit else "") for at in order_of(groups)]


def heat_map(
    names: Sequence[str],
    table: Table,
    rows_done: int,
    groups: Sequence[Group],
    between: tuple[Sequence[int], Sequence[int]] = ((), ()),
) -> HeatMap:
    """`between` holds the texts whose rows, and those whose columns, this step is about."""
    order = order_of(groups)

    def block(rows: Sequence[int], columns: Sequence[int]) -> Span:
        first = order.index(columns[0])
        return Span(order.index(rows[0]), first, first + len(columns) - 1, len(rows))

    boxes = [
        Box(f"group{group.members[0]}", block(group.members, group.members), "solid")
        for group in groups
        if group.parts
    ]
    return HeatMap(
        title=say("Distances"),
        note=say("Bluer is nearer. Choose a square."),
        weight=1.45,
        leaves=_leaves(names, groups, between[0]),
        values=[
            [round(table[i][j], 5) if i != j and min(i, j) < rows_done else None for j in order]
            for i in order
        ],
        boxes=[*boxes, *([Box("step", block(*between))] if between[0] else [])],
        key=PAIR.name,
        go={"chapter": "distance", "step": "end"},
    )


def dendrogram(
    names: Sequence[str],
    distances: Sequence[float],
    groups: Sequence[Group],
    marked: Collection[Group] = (),
    mark: Mark = "focus",
) -> Dendrogram:
    """The axis spans the distances, so that joins which are all near 1 can be told apart."""

    def id_of(group: Group) -> str:
        return f"{group.members[0] + 1}" + (f"+{len(group.members)}" if group.parts else "")

    least, most = min(distances, default=0), max(distances, default=1)
    low = math.floor((least - max(0.01, (most - least) / 8)) * 100) / 100
    low = low if least < 0 else max(0, low)
    lit = [number for group in marked if mark == "focus" for number in group.members]
    return Dendrogram(
        title=say("The tree"),
        leaves=_leaves(names, groups, lit),
        forks=[
            Fork(
                id_of(fork),
                [id_of(part) for part in fork.parts],
                round(fork.height, 5),
                mark if fork in marked else "",
            )
            for group in groups
            for fork in forks(group)
        ],
        axis=Axis(say("distance at the join"), low, round(max(most, low + 0.01), 5), whole=False),
    )
