"""From a table of distances to a tree."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from math import fsum
from typing import NamedTuple

from ..steps import Steps
from .compressors import Compressor
from .distance import distance_from

Table = list[list[float]]


class Group(NamedTuple):
    members: tuple[int, ...]  # the numbers of its texts
    parts: tuple[Group, ...] = ()  # the two that were joined
    height: float = 0  # how far apart those were


class Measured(NamedTuple):
    row: int
    table: Table


class Joined(NamedTuple):
    group: Group
    before: list[Group]
    after: list[Group]


class Family(NamedTuple):
    table: Table
    root: Group


Event = Measured | Joined


def cluster(
    texts: Sequence[str], compress: Compressor
) -> Steps[Event, Family]:
    """Our own pairing of the distance with average linkage."""
    #: Fill a table with the distance of every pair
    table = yield from fill_table(texts, compress)
    #: Join the texts into ever larger groups
    root = yield from join_groups(table)
    #: Return the last group, which is the tree
    return Family(table, root)


def fill_table(
    texts: Sequence[str], compress: Compressor
) -> Steps[Event, Table]:
    """The earlier text of a pair is always x."""
    table = [[0.0] * len(texts) for _ in texts]
    #: Compress each text alone
    alone = [compress(text).size for text in texts]
    #: For each text:
    for i in range(len(texts) - 1):
        #: compress it with each later one, for their distance
        for j in range(i + 1, len(texts)):
            both = compress(texts[i] + texts[j]).size
            distance = distance_from(alone[i], alone[j], both)
            table[i][j] = table[j][i] = distance
        yield Measured(i, table)
    #: Return the table
    return table


def join_groups(table: Table) -> Steps[Event, Group]:
    """The groups stay in the order of their earliest texts."""
    #: At first each text is a group of its own
    groups = [Group((i,)) for i in range(len(table))]
    #: While there is more than one group:
    while len(groups) > 1:
        #: find the two with the least mean distance
        one, other = min(
            combinations(groups, 2),
            key=lambda pair: mean_distance(table, *pair),
        )
        #: and join them, at that distance
        height = mean_distance(table, one, other)
        members = one.members + other.members
        joined = Group(members, (one, other), height)
        rest = [g for g in groups if g not in (one, other)]
        before, groups = groups, sorted([joined, *rest])
        yield Joined(joined, before, groups)
    #: Return the one that is left
    return groups[0]


def mean_distance(
    table: Table, one: Group, other: Group
) -> float:
    """Rounded, so that equal means really tie."""
    cells = between(table, one, other)
    return round(fsum(cells) / len(cells), 12)


def between(
    table: Table, one: Group, other: Group
) -> list[float]:
    """From each text of one group to each of the other."""
    return [
        table[i][j] for i in one.members for j in other.members
    ]


def forks(group: Group) -> list[Group]:
    """Every join in a tree, each after those inside it."""
    inner = [g for part in group.parts for g in forks(part)]
    return [*inner, group] if group.parts else []
