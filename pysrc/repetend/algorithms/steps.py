"""An algorithm yields an event for each thing worth seeing,
and then returns its result.
"""

from collections.abc import Generator
from typing import TypeVar

Event = TypeVar("Event")
Result = TypeVar("Result")

Steps = Generator[Event, None, Result]


def result_of(steps: Steps[object, Result]) -> Result:
    """Run an algorithm to its end, with nobody watching."""
    try:
        while True:
            next(steps)
    except StopIteration as stop:
        result: Result = stop.value
        return result
