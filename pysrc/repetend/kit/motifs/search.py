"""The choice between a plain search for motifs and its twin, which alone keeps to a budget."""

from collections.abc import Callable
from functools import cached_property
from typing import Generic, Protocol, TypeVar

from repetend.algorithms.steps import Event, result_of
from repetend.engines.budget import Budget
from repetend.engines.work import Metered, Work, quietly

LONGEST_PLAIN = 48
PROBE = 10_000  # operations of the twin, within which the plain search is quick too


class Outcome(Protocol):
    complete: bool


Result = TypeVar("Result", bound=Outcome)


class Search(Generic[Event, Result]):
    def __init__(
        self, twin: Callable[[Budget], Metered[Event, Result]], size: int, budget: int
    ) -> None:
        self._twin = twin
        self._size = size
        self.budget = budget

    @cached_property
    def is_plain(self) -> bool:
        """The plain search cannot stop halfway, so it runs only where the budget would last."""
        if self._size > LONGEST_PLAIN:
            return False
        probe = self._twin(Budget(min(self.budget, PROBE)))
        return result_of(probe).complete

    def twin(self) -> Metered[Event, Result]:
        return self._twin(Budget(self.budget))

    def shortcut(self) -> Work[Result] | None:
        """The last step always draws the twin's result, so a plain run needs it besides."""
        return quietly(self.twin()) if self.is_plain else None
