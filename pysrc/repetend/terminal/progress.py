"""A progress bar for long work at a terminal.

It is our own because the wheel must install with no network and no dependencies.
"""

import sys
import time

from repetend.algorithms.steps import Result
from repetend.engines.work import Work

WIDTH = 30
FIRST_AFTER = 0.5
REDRAW_EVERY = 0.1


def with_progress(work: Work[Result]) -> Work[Result]:
    if not sys.stderr.isatty():
        return (yield from work)
    due = time.monotonic() + FIRST_AFTER
    shown = ""
    try:
        while True:
            done = next(work)
            if time.monotonic() > due:
                due = time.monotonic() + REDRAW_EVERY
                shown = f"[{'#' * int(done * WIDTH):<{WIDTH}}] {done:4.0%}"
                print("\r" + shown, end="", file=sys.stderr, flush=True)
            yield done
    except StopIteration as stop:
        result: Result = stop.value
        return result
    finally:
        if shown:
            print("\r" + " " * len(shown), end="\r", file=sys.stderr, flush=True)
