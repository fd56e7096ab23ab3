"""A task of "Write it"."""

import operator
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from repetend.frames import Panel

Arguments = tuple[Any, ...]
TOLERANCE = 1e-6


@dataclass(frozen=True)
class Results:
    """Both are tidied. `actual` is None if the student's code gave nothing that can be drawn."""

    expected: Any
    actual: Any


def as_lists(value: object) -> object:
    """Lists and tuples are alike."""
    return [as_lists(item) for item in value] if isinstance(value, list | tuple) else value


def as_sorted(items: Any) -> list[Any]:
    """For a result in any order. What is given twice stays twice."""
    if isinstance(items, str):
        raise TypeError
    return sorted(items)


def as_pairs(pairs: Any) -> list[tuple[int, int]]:
    return sorted((operator.index(one), operator.index(other)) for one, other in pairs)


def as_pairs_by_pattern(found: Any) -> dict[str, list[tuple[int, int]]]:
    return {pattern: as_pairs(pairs) for pattern, pairs in found.items()}


def as_number(value: object) -> float:
    if not isinstance(value, Real):
        raise TypeError
    return float(value)


def is_close(one: float, other: float) -> bool:
    return abs(one - other) < TOLERANCE


def without_a_piece(text: str) -> Iterator[str]:
    size = len(text) // 2
    while size:
        yield from (text[:start] + text[start + size :] for start in range(0, len(text), size))
        size //= 2


def with_a_shorter_text(text: str, *rest: object) -> Iterator[Arguments]:
    return ((shorter, *rest) for shorter in without_a_piece(text))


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
    # From the `Results` and the arguments to pictures. It may raise if a result makes no sense.
    draw: Callable[..., Sequence[Panel]]
    # Each hint, with a function that makes that mistake.
    mistakes: Mapping[str, Callable[..., object]] = field(default_factory=dict)
    tidy: Callable[[Any], object] = as_lists
    agree: Callable[[Any, Any], bool] = operator.eq
    # Where many answers are right: what is wrong with this one, if anything.
    fault: Callable[..., str] | None = None
    # From the arguments to smaller ones, on which a failure may be easier to see.
    smaller: Callable[..., Iterator[Arguments]] = with_a_shorter_text
