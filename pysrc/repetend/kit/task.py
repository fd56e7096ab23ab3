import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

Arguments = tuple[Any, ...]  # The first is a text, which the checker shrinks.


def as_lists(value: object) -> object:
    """Lists and tuples are alike."""
    return [as_lists(item) for item in value] if isinstance(value, list | tuple) else value


@dataclass(frozen=True)
class Task:
    title: str
    function: str
    statement: Sequence[str]
    starter: str
    hints: Sequence[str]
    fixed: Sequence[Arguments]
    invent: Callable[[random.Random], Arguments]
    solve: Callable[..., object]
    link: Callable[..., Mapping[str, str]]  # from the arguments to the lesson on that input
    mistakes: Mapping[str, Callable[..., object]] = field(
        default_factory=dict
    )  # each with its results
    tidy: Callable[[Any], object] = as_lists
    # Where many answers are right: what is wrong with this one, if anything.
    fault: Callable[..., str] | None = None
