"""The distances and the tree, for the command line and the page's exports."""

import re
from collections.abc import Iterator, Sequence

from repetend.algorithms.cluster.tree import Group, forks
from repetend.api.cluster import clustering, strings_for, window_warning
from repetend.engines.cluster import runs
from repetend.engines.work import Work, quietly
from repetend.frames import plain
from repetend.inputs import Text
from repetend.kit.options import Settings
from repetend.kit.prose import listed
from repetend.kit.report import Best, Format, Report
from repetend.messages import say, verbatim

from .narration import names_in, nearest_pair
from .options import METHOD

NEWICK = Format("newick", verbatim("Newick"), "nwk")


def report(text: Text, settings: Settings) -> Work[Report]:
    method, names = settings[METHOD], [name for name, _ in text.items]
    strings = strings_for(method, [item for _, item in text.items])
    family = yield from quietly(runs.cluster(strings, method))
    joins = sorted(forks(family.root), key=lambda group: (group.height, len(group.members)))
    return Report(
        headline=plain(nearest_pair(names_in(text), joins[0])),
        count=len(names),
        facts={},
        lists=lambda: clustering(names, family),
        lines=lambda: _drawn(names, family.root),
        table=lambda: (
            [name, " ".join(f"{distance:.3f}" for distance in row)]
            for name, row in zip(names, family.table, strict=True)
        ),
        advice=window_warning(method, names, strings),
        formats={NEWICK.name: _newick(names, family.root, family.root.height) + ";\n"},
        best=Best(
            say("The first groups to form, each with the distance at which it does:"),
            lambda: (
                f"{join.height:.3f}  {listed([names[member] for member in join.members], 4)}"
                for join in joins
            ),
        ),
    )


def _drawn(names: Sequence[str], group: Group, first: str = "", rest: str = "") -> Iterator[str]:
    yield first + (f"{group.height:.3f}" if group.parts else names[group.members[0]])
    for part, (twig, trunk) in zip(group.parts, [("├─ ", "│  "), ("└─ ", "   ")], strict=False):
        yield from _drawn(names, part, rest + twig, rest + trunk)


def _newick(names: Sequence[str], group: Group, above: float) -> str:
    """A branch is half a difference of heights, so the path between two texts is their join's."""
    inner = ",".join(_newick(names, part, group.height) for part in group.parts)
    label = f"({inner})" if inner else _quoted(names[group.members[0]])
    return f"{label}:{max(0, above - group.height) / 2:.6f}"


def _quoted(name: str) -> str:
    """Biopython loses a first apostrophe, and takes a backslash before one for an escape."""
    readable = re.sub(r"\\(?='|$)", "\N{SET MINUS}", re.sub("^'", "’", name))
    return "'{}'".format(readable.replace("'", "''"))
