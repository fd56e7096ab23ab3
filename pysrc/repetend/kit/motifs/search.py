"""The choice between a plain search for motifs and its twin, which alone keeps to a budget."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Generic, Protocol, TypeVar

from repetend.algorithms.steps import Event, result_of
from repetend.engines.budget import Budget
from repetend.engines.work import Metered, Work, quietly

LONGEST_PLAIN = 48
PROBE = 10_000  # operations of the twin, within which the plain search is quick too


class Outcome(Protocol):
    complete: bool


Result = TypeVar("Result", bound=Outcome)


@dataclass(frozen=True)
class Search(Generic[Event, Result]):
    """Two searches are equal if they ask the same of the same texts."""

    start: Callable[[Budget], Metered[Event, Result]] = field(compare=False)
    asks: tuple[str, int]  # the chapter, and the quorum
    texts: tuple[Sequence[str], ...]
    budget: int

    @property
    def is_plain(self) -> bool:
        """The plain search cannot stop halfway, so it runs only where the budget would last."""
        if sum(map(len, self.texts)) > LONGEST_PLAIN:
            return False
        return _finishes(replace(self, texts=tuple(map(tuple, self.texts))))

    def twin(self) -> Metered[Event, Result]:
        return self.start(Budget(self.budget))

    def shortcut(self) -> Work[Result] | None:
        """The last step always draws the twin's result, so a plain run needs it besides."""
        return quietly(self.twin()) if self.is_plain else None


@lru_cache(64)  # Each step back starts the run afresh.
def _finishes(search: Search[Any, Any]) -> bool:
    probe: Outcome = result_of(search.start(Budget(min(search.budget, PROBE))))
    return probe.complete
