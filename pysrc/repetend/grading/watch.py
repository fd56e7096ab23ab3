"""Follows a student's code line by line, and stops it when it runs away."""

import contextlib
import dis
import sys
import time
from collections import Counter
from collections.abc import Iterator
from types import CodeType, FrameType
from typing import Any, NamedTuple, NoReturn

from repetend.messages import verbatim

FILE = verbatim("<your code>")
SECONDS = 3
# A browser's stack ends far sooner than Python's limit, when calls pass through sorted or a cache.
MOST_DEPTH = 900 if sys.platform != "emscripten" else 150
FRAMES_FOR_A_CALL = 3  # of Python's own count, which takes in the wrappers between two calls
HUGE_ARGUMENTS = 1 << 22  # bytes
SURE_DEPTH = 100
LEAST_REPEATS = 4
SETTLED = SECONDS / 20
# Python 3.11 makes this of `while True: pass`, and reports no line for it.
JUMP_TO_ITSELF = bytes([dis.opmap["JUMP_BACKWARD"], 1])


class Stop(BaseException):
    """Not an Exception, so that a student's `except Exception` lets it through."""


class OutOfTime(Stop):
    pass


class TooManyCalls(Stop):
    """Out of time in a recursion that does return."""


class Runaway(Stop):
    """A recursion that shows no sign of returning."""


class Call(NamedTuple):
    code: CodeType
    began: float
    size: int  # of its arguments


class Watch:
    def __init__(self) -> None:
        self.stop: Stop | None = None  # It stands, whatever the student's code does about it.
        self.recursion = "", 0  # at the stop: the function with most open calls, and how many
        self._calls: list[Call] = []
        self._returned: set[CodeType] = set()
        self._began = time.monotonic()

    @contextlib.contextmanager
    def watching(self) -> Iterator[None]:
        trace, profile, limit = sys.gettrace(), sys.getprofile(), sys.getrecursionlimit()
        sys.setrecursionlimit(limit + FRAMES_FOR_A_CALL * MOST_DEPTH)
        sys.settrace(self._called)
        try:
            yield
        finally:
            sys.setprofile(profile)
            sys.settrace(trace)
            sys.setrecursionlimit(limit)

    def _called(self, frame: FrameType, *_: object) -> Any:
        now = time.monotonic()
        if frame.f_code.co_filename != FILE:
            if now > self._began + SECONDS and self._calls and not self.stop:
                self._halt(self._lateness())
            return None
        if self.stop:
            raise self.stop
        self._calls.append(Call(frame.f_code, now, _size_of_arguments(frame)))
        if len(self._calls) > MOST_DEPTH or self._is_swelling():
            self._halt(Runaway())
        frame.f_trace_opcodes = JUMP_TO_ITSELF in frame.f_code.co_code
        return self._stepped

    def _stepped(self, _: FrameType, event: str, detail: Any) -> Any:
        if self.stop:
            if event in ("line", "opcode"):
                raise self.stop
        elif event == "return":
            self._returned.add(self._calls.pop().code)
        elif event == "exception" and issubclass(detail[0], MemoryError | RecursionError):
            if self._is_descending():
                self._halt(Runaway())
        elif time.monotonic() > self._began + SECONDS:
            self._halt(self._lateness())
        return self._stepped

    def _halt(self, stop: Stop) -> NoReturn:
        code, times = self._most_open()
        self.stop, self.recursion = stop, (code.co_name, times)
        sys.setprofile(self._resume)
        raise stop

    def _resume(self, frame: FrameType, *_: object) -> None:
        """Python drops a tracer that raises, so a bare `except` would go on unwatched."""
        sys.settrace(self._called)
        for one in (frame, frame.f_back):
            if one and one.f_code.co_filename == FILE:
                one.f_trace = self._stepped

    def _lateness(self) -> Stop:
        code, times = self._most_open()
        latest = max(call.began for call in self._calls if call.code is code)
        if times < LEAST_REPEATS or latest < self._began + SETTLED:
            return OutOfTime()  # If there is a recursion, then it is stuck in one call.
        return Runaway() if self._is_descending() else TooManyCalls()

    def _most_open(self) -> tuple[CodeType, int]:
        return Counter(call.code for call in self._calls).most_common(1)[0]

    def _is_descending(self) -> bool:
        code, times = self._most_open()
        return times >= (SURE_DEPTH if code in self._returned else LEAST_REPEATS)

    def _is_swelling(self) -> bool:
        """Arguments that double would use up the memory within thirty calls."""
        last = self._calls[-1]
        if last.size < HUGE_ARGUMENTS:
            return False
        sizes = {call.size for call in self._calls if call.code is last.code}
        return len(sizes) >= LEAST_REPEATS and self._is_descending()


def _size_of_arguments(frame: FrameType) -> int:
    code, names = frame.f_code, frame.f_locals
    values = (names.get(name) for name in code.co_varnames[: code.co_argcount])
    return sum(map(_size, values))


def _size(value: object) -> int:
    if type(value) is int:
        return value.bit_length()  # It counts eightfold, since long numbers are slow as well.
    return sys.getsizeof(value) if type(value) in (str, bytes, list, tuple, set, dict) else 0
