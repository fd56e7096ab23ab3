"""Long work that is done once, however many runs wait for it or give up waiting."""

import functools
from collections.abc import Callable
from typing import Generic, ParamSpec

from repetend.algorithms.steps import Result

from .work import Work

Arguments = ParamSpec("Arguments")


class Resumable(Generic[Result]):
    def __init__(self, work: Work[Result]) -> None:
        self._work = work
        self._results: list[Result] = []
        self._error: BaseException | None = None

    def wait(self) -> Work[Result]:
        while not self._results:
            if self._error:
                raise self._error
            try:
                done = next(self._work)
            except StopIteration as stop:
                self._results.append(stop.value)
            except BaseException as error:
                self._error = error
            else:
                yield done
        return self._results[0]


def remembered(
    most: int,
) -> Callable[[Callable[Arguments, Work[Result]]], Callable[Arguments, Work[Result]]]:
    """Cache a pure function's work, so that a replay does not pay for it again."""

    def decorate(function: Callable[Arguments, Work[Result]]) -> Callable[Arguments, Work[Result]]:
        def start(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Resumable[Result]:
            return Resumable(function(*args, **kwargs))

        cached = functools.lru_cache(most)(start)
        find: Callable[..., Resumable[Result]] = cached

        def wait(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Work[Result]:
            try:
                return (yield from find(*args, **kwargs).wait())
            except (Exception, KeyboardInterrupt):
                cached.cache_clear()  # so that the next call starts afresh
                raise

        return wait

    return decorate
