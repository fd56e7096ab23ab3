import operator
import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product
from statistics import fmean
from typing import Any

from repetend.algorithms.cluster.compressors import by_zlib
from repetend.algorithms.cluster.distance import distance_from
from repetend.algorithms.cluster.tree import (
    Group,
    Joined,
    Table,
    between,
    fill_table,
    forks,
    join_groups,
    mean_distance,
)
from repetend.algorithms.steps import result_of
from repetend.frames import Box, Dendrogram, HeatMap, Leaf, Span
from repetend.kit.comparison import Side, on_each_side
from repetend.kit.task import TOLERANCE, Arguments, Task, as_number, is_close
from repetend.messages import passage, say, verbatim

from .drawing.family import dendrogram
from .examples import WORDS

Texts = Sequence[str]
Nested = int | Sequence["Nested"]


def distances(texts: Texts) -> Table:
    return result_of(fill_table(texts, by_zlib))


def _sizes(x: str, y: str) -> tuple[int, int, int]:
    return by_zlib(x).size, by_zlib(y).size, by_zlib(x + y).size


def by_formula(formula: Callable[[int, int, int], float]) -> Callable[[Texts], Table]:
    return filling(lambda texts, i, j: formula(*_sizes(texts[min(i, j)], texts[max(i, j)])))


def filling(square: Callable[[Texts, int, int], float]) -> Callable[[Texts], Table]:
    def mistaken(texts: Texts) -> Table:
        numbers = range(len(texts))
        return [[0 if i == j else square(texts, i, j) for j in numbers] for i in numbers]

    return mistaken


def _row_first(texts: Texts, i: int, j: int) -> float:
    return distance_from(*_sizes(texts[i], texts[j]))


def with_a_diagonal(texts: Texts) -> Table:
    table = distances(texts)
    for at, row in enumerate(table):
        row[at] = _row_first(texts, at, at)
    return table


def _as_table(rows: Any) -> Table:
    return [list(map(as_number, row)) for row in rows]


def _tables_agree(one: Table, other: Table) -> bool:
    return list(map(len, one)) == list(map(len, other)) and all(
        all(map(is_close, row, theirs)) for row, theirs in zip(one, other, strict=True)
    )


def _nested(group: Group) -> Nested:
    return (_nested(group.parts[0]), _nested(group.parts[1])) if group.parts else group.members[0]


def tree(texts: Texts) -> Nested:
    return _nested(result_of(join_groups(distances(texts))))


def joining(apart: Callable[[Table, Group, Group], float]) -> Callable[[Texts], Nested]:
    """A tree by some other measure of how far apart two groups are."""

    def mistaken(texts: Texts) -> Nested:
        table, groups = distances(texts), [Group((at,)) for at in range(len(texts))]
        while len(groups) > 1:
            one, other = min(combinations(groups, 2), key=lambda pair: apart(table, *pair))
            rest = [group for group in groups if group not in (one, other)]
            groups = [*rest, Group(one.members + other.members, (one, other))]
        return _nested(groups[0])

    return mistaken


def _mean_of_means(table: Table, one: Group, other: Group) -> float:
    if one.parts:
        return fmean(_mean_of_means(table, part, other) for part in one.parts)
    return _mean_of_means(table, other, one) if other.parts else mean_distance(table, one, other)


def _as_tree(nested: Any) -> Nested:
    """Either part of a pair may come first."""
    if not isinstance(nested, list | tuple):
        return operator.index(nested)
    one, other = sorted(map(_as_tree, nested), key=lambda part: min(_members(part)))
    return one, other


def _members(nested: Nested) -> tuple[int, ...]:
    return (nested,) if isinstance(nested, int) else _members(nested[0]) + _members(nested[1])


def has_no_tie(texts: Texts) -> bool:
    """Then a student needs no rule for ties, and rounding cannot change the tree."""
    table = distances(texts)
    return all(
        sum(
            mean_distance(table, *pair) < event.group.height + TOLERANCE
            for pair in combinations(event.before, 2)
        )
        == 1
        for event in join_groups(table)
        if isinstance(event, Joined)
    )


def invent(dice: random.Random, most: int) -> Arguments:
    """Few words, so that the texts share some."""
    while True:
        words = dice.sample(WORDS, 5)
        count = dice.randint(3, most)
        texts = [" ".join(dice.choices(words, k=dice.randint(2, 4))) for _ in range(count)]
        if has_no_tie(texts):
            return (texts,)


def with_a_text_less(texts: list[str]) -> Iterator[Arguments]:
    fewer = (texts[:at] + texts[at + 1 :] for at in range(len(texts)))
    return ((rest,) for rest in fewer if len(rest) > 1 and has_no_tie(rest))


def link(texts: Texts) -> dict[str, str]:
    lines = (f"{number}: {text}" for number, text in enumerate(texts))
    return {"text": "\n".join(lines), "chapter": "tree", "method": "zlib"}


@on_each_side
def draw_table(side: Side, texts: Texts) -> HeatMap:
    table, numbers = side.result, range(len(texts))
    if list(map(len, table)) != [len(texts)] * len(texts):
        raise ValueError(table)
    odd = [
        (i, j) for i, j in product(numbers, numbers) if not is_close(table[i][j], side.other[i][j])
    ]
    note = ""
    if odd:
        i, j = odd[0]
        x, y, both = _sizes(texts[min(i, j)], texts[max(i, j)])
        sizes = say("There C(x) = {x}, C(y) = {y} and C(xy) = {both}.", x=x, y=y, both=both)
        note = passage(
            say("Framed squares differ. [{i}][{j}] is {value:.4g}.", i=i, j=j, value=table[i][j]),
            sizes if side.is_expected and i != j else "",
        )
    return HeatMap(
        title=side.title,
        note=note,
        leaves=[Leaf(str(number), "") for number in numbers],
        values=table,
        boxes=[Box(f"{i},{j}", Span(i, j, j), side.mark) for i, j in odd],
    )


@on_each_side
def draw_tree(side: Side, texts: Texts) -> Dendrogram:
    """Each of the student's joins is drawn at the true mean distance of its two groups."""
    if sorted(_members(side.result)) != list(range(len(texts))):
        raise ValueError(side.result)
    table = distances(texts)

    def grown(nested: Nested) -> Group:
        if isinstance(nested, int):
            return Group((nested,))
        one, other = map(grown, nested)
        return Group(one.members + other.members, (one, other), mean_distance(table, one, other))

    root, theirs = grown(side.result), forks(grown(side.other))
    groups = [sorted(fork.members) for fork in theirs]
    odd = [fork for fork in forks(root) if sorted(fork.members) not in groups]
    names = [say("text {number}", number=number) for number in range(len(texts))]
    heights = [fork.height for fork in (*forks(root), *theirs)]
    drawn = dendrogram(names, heights, [root], odd, side.mark)
    if not odd:
        return replace(drawn, title=side.title)
    first = min(odd, key=lambda fork: fork.height)
    one, other = (str(_nested(part)) for part in first.parts)
    note = say(
        "It joins {one} with {other}, at a mean of {height:.3f}.",
        one=one,
        other=other,
        height=first.height,
    )
    return replace(drawn, title=side.title, note=note)


TASKS = (
    Task(
        title=say("1. The table of distances"),
        function="distances",
        statement=(
            say(
                "Write C(x) for the size of the text x after compression. Here the compressor is "
                "zlib, and the function size, in the starter, gives that size: "
                "len(zlib.compress(text.encode(), 9)). C(xy) is the size of x followed by y. The "
                "distance of x and y is (C(xy) − the smaller) ÷ the larger, where those two are "
                "C(x) and C(y), whichever way round they fall."
            ),
            say(
                "You get a list of two texts or more. Return a list of rows, in which table[i][j] "
                "is the distance of texts i and j, not rounded. Measure each pair once, with the "
                "earlier text as x, and write the answer in both of its squares. The diagonal is 0."
            ),
        ),
        starter=verbatim(
            "import zlib\n\n\n"
            "def size(text):\n"
            "    return len(zlib.compress(text.encode(), 9))\n\n\n"
            "def distances(texts):\n"
            '    """Return a square table, as a list of rows."""\n'
            "    return []\n"
        ),
        hints=(
            say("Begin with a table of zeros: [[0] * len(texts) for _ in texts]."),
            say("For each i, let j run from i + 1. Set table[i][j] and table[j][i] together."),
            say("With sizes of 9 and 8, and 14 together, the distance is (14 − 8) ÷ 9."),
        ),
        fixed=[
            (verbatim(["the black bird", "the black cat sat"]),),
            (verbatim(["green river", "green river"]),),
            (verbatim(["red stone house", "a quick bird", "red stone"]),),
        ],
        invent=lambda dice: invent(dice, 4),
        solve=distances,
        link=link,
        draw=draw_table,
        tidy=_as_table,
        agree=_tables_agree,
        smaller=with_a_text_less,
        mistakes={
            say("Take away the smaller size, and divide by the larger. These were swapped."): (
                by_formula(lambda x, y, both: (both - max(x, y)) / min(x, y))
            ),
            say(
                "x is not always the smaller of the two. Use min and max to tell which is."
            ): by_formula(lambda x, y, both: (both - x) / y),
            say("The distance is a fraction. Divide with /, and not with //."): by_formula(
                lambda *sizes: distance_from(*sizes) // 1
            ),
            say("The diagonal is not measured. Leave it at 0."): with_a_diagonal,
            say(
                "C(xy) and C(yx) can differ. Put the earlier text first, for both squares."
            ): filling(_row_first),
            say("Half of the table is empty. Write each distance in both of its squares."): filling(
                lambda texts, i, j: _row_first(texts, i, j) if i < j else 0
            ),
        },
    ),
    Task(
        title=say("2. The tree"),
        function="tree",
        statement=(
            say(
                "At first each text is a group of its own. Join the two groups with the least mean "
                "distance, again and again, until one is left. The mean distance of two groups is "
                "the mean of all the squares of your table that go from a text of one to a text of "
                "the other. In these inputs there is never a tie for the least."
            ),
            say(
                "Return the tree as nested pairs of the texts' numbers, counted from 0. If texts 0 "
                "and 2 join first, and text 1 then joins them, return ((0, 2), 1). Either part of "
                "a pair may come first."
            ),
        ),
        starter=verbatim(
            "def tree(texts):\n"
            '    """Return nested pairs of numbers, such as ((0, 2), 1)."""\n'
            "    table = distances(texts)\n"
            "    return (0, 1)\n"
        ),
        hints=(
            say("Keep a dict from each group's tree to the list of its texts: {{0: [0], 1: [1]}}."),
            say("min(itertools.combinations(groups, 2), key=...) finds the nearest two."),
            say("Never change the table. Work out each mean afresh, from the two lists of texts."),
        ),
        fixed=[
            (verbatim(["red stone", "a quick bird"]),),
            (verbatim(["red stone house", "a quick bird", "red stone"]),),
        ],
        invent=lambda dice: invent(dice, 6),
        solve=tree,
        link=link,
        draw=draw_tree,
        tidy=_as_tree,
        smaller=with_a_text_less,
        mistakes={
            say(
                "The farthest groups were joined. Join those with the least mean distance."
            ): joining(lambda *pair: -mean_distance(*pair)),
            say(
                "Two groups were judged by their nearest texts. Take the mean of all their squares."
            ): joining(lambda *pair: min(between(*pair))),
            say(
                "Two groups were judged by their farthest texts. Take the mean of all their "
                "squares."
            ): joining(lambda *pair: max(between(*pair))),
            say("The squares were added up. Divide by how many there are."): joining(
                lambda *pair: sum(between(*pair))
            ),
            say(
                "This is a mean of two means, in which a small group counts as much as a large "
                "one. Each square must count once."
            ): joining(_mean_of_means),
        },
    ),
)
