"""The names, units and sentences that the chapters share."""

from collections.abc import Sequence
from os.path import commonprefix

from repetend.algorithms.cluster.distance import distance_from
from repetend.algorithms.cluster.tree import Group, Table, between, mean_distance
from repetend.frames import Cell, Rich
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.prose import listed
from repetend.messages import say, say_n

LONGEST_NAME = 18
MOST_WORKED = 9  # squares that a sum spells out
CONTEXT = 4  # letters that are kept of what all names share


def names_in(text: Text) -> list[str]:
    """Long names lose first what they all share, then their middles. A number settles a clash."""
    names = [name for name, _ in text.items]
    if max(map(len, names)) > LONGEST_NAME:
        names = [name[::-1] for name in _without_shared_start([name[::-1] for name in names])]
        names = _without_shared_start(names)
    short = [
        name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 8]}…{name[-7:]}"
        for name in names
    ]
    return [name if short.count(name) == 1 else f"{name} #{at}" for at, name in enumerate(short, 1)]


def _without_shared_start(names: list[str]) -> list[str]:
    cut = len(commonprefix(names)) - CONTEXT  # noqa: RUF071 - these are not paths
    return [f"…{name[cut:]}" for name in names] if cut > 1 else names


def named(name: str) -> Cell:
    return Cell(name, "text")


def group_name(names: Sequence[str], group: Group) -> Rich:
    members = [named(names[number]) for number in group.members]
    return say("({members})", members=listed(members, 3)) if group.parts else members[0]


def amount(method: str, size: int) -> str:
    if method == "zlib":
        return say_n("{n} byte", "{n} bytes", size)
    return counts.bits(size) if method == "pointers" else counts.symbols(size)


def unit_of_sizes(method: str) -> str:
    if method == "zlib":
        return say("sizes in bytes")
    return say("sizes in bits") if method == "pointers" else say("sizes in symbols of the grammar")


def figure(distance: float) -> str:
    return say("{distance:.3f}", distance=distance)


def distance_working(x: int, y: int, both: int) -> list[str]:
    smaller, larger = sorted((x, y))
    return [
        say("C(x) = {x}, C(y) = {y} and C(xy) = {both}.", x=x, y=y, both=both),
        say(
            "Take away the smaller size: {both} − {smaller} = {added}.",
            both=both,
            smaller=smaller,
            added=both - smaller,
        ),
        say(
            "Divide by the larger size: {added} ÷ {larger} = {distance}.",
            added=both - smaller,
            larger=larger,
            distance=figure(distance_from(x, y, both)),
        ),
    ]


def mean_working(names: Sequence[str], table: Table, first: Group, second: Group) -> Rich:
    cells = between(table, first, second)
    terms = " + ".join(map(figure, cells)) if len(cells) <= MOST_WORKED else figure(sum(cells))
    return say_n(
        "{one} and {other} have {n} square between them: {mean}.",
        "{one} and {other} have {n} squares between them: ({terms}) ÷ {n} ≈ {mean}.",
        len(cells),
        one=group_name(names, first),
        other=group_name(names, second),
        terms=terms,
        mean=figure(mean_distance(table, first, second)),
    )


def nearest_pair(names: Sequence[str], join: Group) -> Rich:
    one, other = (group_name(names, part) for part in join.parts)
    return say(
        "No two texts are nearer than {one} and {other}, at a distance of {distance}.",
        one=one,
        other=other,
        distance=figure(join.height),
    )
