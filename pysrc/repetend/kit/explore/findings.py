"""What a search found. Each lesson says what its results are, and the kit draws them."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from repetend.frames import Cell, Link, Mark, Panel, Rich
from repetend.inputs import Text
from repetend.kit.symbols import Look
from repetend.kit.view import View

Place = tuple[int, int]  # from the first position, up to the second
MAIN_RESULTS = 40


@dataclass(frozen=True)
class Order:
    label: str
    ranking: Sequence[int]  # every result, the best first


class Findings(ABC):
    """A result is known by its number, from 0. A lane is 0, or 1 for the second of two inputs."""

    head: Sequence[str]  # of the table: the results' names, and then each figure
    overview_note: str  # what an arc means, and a darker shade
    linked = 2500  # how many of the best results may get arcs

    def __init__(
        self, text: Text, names: Sequence[str], orders: Mapping[str, Order], caveat: Rich = ""
    ) -> None:
        """`names` are what the table shows and Find searches. The first order is the usual one.

        `caveat` comes before each sentence: it says that the list is partial, for one.
        """
        self.input, self.look = text, Look(text.unit)
        self.names, self.orders, self.caveat = names, orders, caveat
        self.searched = [self.folded(name) for name in names]
        self.lanes = [text.symbols, text.second] if text.second else [text.symbols]

    @abstractmethod
    def counted(self, results: int) -> str:
        """Such as “7 rules”."""

    @abstractmethod
    def figures(self, result: int) -> Sequence[int | float]: ...

    @abstractmethod
    def places(self, result: int, lane: int) -> Sequence[Place]:
        """In the order of their starts."""

    @abstractmethod
    def sentence(self, result: int) -> Rich:
        """What it is, and what its figures count."""

    @abstractmethod
    def nothing_found(self) -> Rich: ...

    @abstractmethod
    def actions(self, result: int) -> Sequence[Link]:
        """First of all, the way to the step that made it."""

    def detail(self, result: int, view: View) -> Panel | None:
        """A picture of one result, in place of the usual list of its places in their context."""
        return None

    def working(self, result: int) -> Sequence[Rich]:
        """Lines that derive its figures."""
        return ()

    def sound(self, result: int) -> Sequence[int]:
        return ()

    def folded(self, text: str) -> str:
        """What Find compares, of a name and of what is typed."""
        return text.casefold()

    def cell(self, result: int, most: int = 60, mark: Mark = "") -> Cell:
        name = self.names[result]
        return Cell(name if len(name) <= most else name[: most - 1] + "…", "pattern", mark=mark)

    def repeated(self, lane: int, first: int, stop: int) -> float:
        """How much is repeated in a stretch, on any scale from 0."""
        covered = self._covered[lane]
        return (covered[stop] - covered[first]) / (stop - first)

    def stretches(self, lane: int, first: int, stop: int) -> Iterable[tuple[Place, int]]:
        """The results to mark in a passage that is being read. Of two that overlap, the first."""
        for result in self.best[:MAIN_RESULTS]:
            places = self.places(result, lane)
            yield from ((place, result) for place in places if first < place[1] and place[0] < stop)

    def borders(self) -> Sequence[int]:
        """Where one record ends and the next begins."""
        return ()

    @property
    def best(self) -> Sequence[int]:
        return next(iter(self.orders.values())).ranking

    @cached_property
    def _covered(self) -> list[list[int]]:
        """For each lane, running totals of how many of the main results lie over a position."""
        totals = []
        for lane, symbols in enumerate(self.lanes):
            changes = [0] * (len(symbols) + 1)
            for result in self.best[:MAIN_RESULTS]:
                for first, stop in self.places(result, lane):
                    changes[first] += 1
                    changes[stop] -= 1
            totals.append([0, *accumulate(accumulate(changes))])
        return totals
