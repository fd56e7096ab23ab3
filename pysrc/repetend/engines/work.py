"""Long work is a generator, so that its caller can show progress and stop it.

`Work` yields floats, the share that is done, and returns its result. A `Metered` run yields an
algorithm's events too.
"""

from collections.abc import Callable, Generator

from repetend.algorithms.steps import Event, Result

Work = Generator[float, None, Result]
Metered = Generator[Event | float, None, Result]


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


def events_of(steps: Metered[Event, object]) -> Work[list[Event]]:
    """Run a generator for its events, passing on its progress."""
    events = []
    for item in steps:
        if isinstance(item, float):
            yield item
        else:
            events.append(item)
    return events
