"""Long work is a generator, so that its caller can show progress and stop it.

A generator yields an event for each thing worth seeing. Between events it may yield
a float, the share of its work that is done. It returns its result.
"""

from collections.abc import Callable, Generator
from typing import TypeVar

Event = TypeVar("Event")
Result = TypeVar("Result")

Work = Generator[float, None, Result]
Steps = Generator[Event | float, None, Result]


def finish(steps: Generator[object, None, Result]) -> Result:
    """Run a generator to its end and return its result."""
    try:
        while True:
            next(steps)
    except StopIteration as stop:
        result: Result = stop.value
        return result


def quietly(
    steps: Generator[object, None, Result],
    progress: Callable[[], float] | None = None,
    scale: tuple[float, float] = (0, 1),
) -> Work[Result]:
    """Run a generator for its result, passing on its progress but none of its events.

    `scale` is the part of a larger job that it makes up.
    """
    done = 0.0
    try:
        while True:
            for _ in range(64):
                event = next(steps)
                if isinstance(event, float):
                    done = event
                    break
            yield scale[0] + (scale[1] - scale[0]) * (progress() if progress else done)
    except StopIteration as stop:
        result: Result = stop.value
        return result
