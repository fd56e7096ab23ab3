"""A result for the command line and the page's exports."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from repetend.algorithms.picture import Picture
from repetend.frames import Rich

FEW = 10  # how many of the best results a terminal shows


@dataclass(frozen=True)
class Format:
    """A file format of one lesson's own: a flag of its command, and a button under Export."""

    name: str
    label: str
    extension: str


@dataclass(frozen=True)
class Best:
    """What a terminal shows in place of a long result. It takes only the first few lines."""

    title: str
    lines: Callable[[], Iterable[str]]
    more: str = ""  # a sentence on how to get more of these


@dataclass(frozen=True)
class Report:
    """The long parts are built only when they are asked for."""

    headline: str
    count: int
    facts: Mapping[str, object]
    lists: Callable[[], Mapping[str, object]]
    lines: Callable[[], Iterable[str]]
    table: Callable[[], Iterable[Sequence[Rich]]] | None = None  # for LaTeX, if not the lines
    caveat: str = ""  # of a chapter's own report: how it differs from the lesson's
    advice: str = ""  # for the command line: a sentence on how to get a better result
    picture: Picture | None = None  # what --out writes
    formats: Mapping[str, str] = field(default_factory=dict)  # the text of each, by its name
    best: Best | None = None  # Without it, a terminal shows how a long result begins.

    def data(self, *, summary: bool = False) -> dict[str, object]:
        return {**({"count": self.count} if summary else self.lists()), **self.facts}


def shortened(words: str, most: int = 44) -> str:
    """By default, so that a quotation and its figures fit a row of a terminal."""
    return words if len(words) <= most else words[: most - 1] + "…"
