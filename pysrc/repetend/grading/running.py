"""Run a piece of a student's code, and say what went wrong if it does not return."""

import contextlib
import io
import traceback
from collections.abc import Callable
from typing import TypeVar

from repetend.messages import say, say_n

from .verdict import Verdict
from .watch import FILE, SECONDS, OutOfTime, Runaway, TooManyCalls, Watch

Result = TypeVar("Result")

MOST_PRINTED = 2000
MOST_PLACES = 4
TOO_DEEP = say("Your code recursed too deeply, and was stopped. Is a base case missing?")


class Output(io.StringIO):
    def write(self, text: str) -> int:
        room = MOST_PRINTED - self.tell()
        if room >= 0:
            super().write(
                text
                if len(text) <= room
                else say("{start}\n… (the rest is left out)", start=text[:room])
            )
        return len(text)

    def close(self) -> None:
        """What was printed must outlast a student's `sys.stdout.close()`."""


def run(action: Callable[[], Result], code: str) -> tuple[Result | None, Verdict]:
    output, watch = Output(), Watch()
    try:
        with (
            contextlib.redirect_stdout(output),
            contextlib.redirect_stderr(output),
            watch.watching(),
        ):
            result = action()
        if watch.stop:
            raise watch.stop
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # The student's code may raise anything, SystemExit included.
        return None, _failure(watch.stop or error, watch, code, output.getvalue())
    return result, Verdict(True, "", printed=output.getvalue())


def _failure(error: BaseException, watch: Watch, code: str, printed: str) -> Verdict:
    places = _places(error, code)
    if limit := _limit(error, watch):
        name, times = watch.recursion
        hint = say_n(
            "{name} was {n} call deep. Each call must get a smaller problem than the last, and "
            "the smallest must be answered without another call.",
            "{name} was {n} calls deep. Each call must get a smaller problem than the last, and "
            "the smallest must be answered without another call.",
            times,
            name=name,
        )
        return Verdict(
            False,
            limit,
            hint=hint if isinstance(error, Runaway) else "",
            trace="\n".join(places),
            printed=printed,
            exhausted=True,
        )
    kind = type(error).__name__
    said = f"{kind}: {error.msg if isinstance(error, SyntaxError) else error}"[:300]
    message = say("Your code raised {error}.", error=kind[:100])
    return Verdict(False, message, trace="\n".join([*places, said]), printed=printed)


def _limit(error: BaseException, watch: Watch) -> str:
    if isinstance(error, Runaway | RecursionError):
        return TOO_DEEP
    if isinstance(error, TooManyCalls):
        return say(
            "Your code was stopped after {seconds} s on a small input. Does the recursion in "
            "{name} solve the same problem again and again?",
            seconds=SECONDS,
            name=watch.recursion[0],
        )
    if isinstance(error, OutOfTime):
        return say(
            "Your code was stopped after {seconds} s on a small input. Is a loop endless?",
            seconds=SECONDS,
        )
    is_huge = isinstance(error, OverflowError) and "index-sized" in str(error)
    if is_huge or isinstance(error, MemoryError):
        return say("Your code asked for too much memory, and was stopped.")
    return ""


def _places(error: BaseException, code: str) -> list[str]:
    lines = code.split("\n")
    own = [
        (number or 0, frame.f_code.co_name)
        for frame, number in traceback.walk_tb(error.__traceback__)
        if frame.f_code.co_filename == FILE
    ]
    if isinstance(error, Runaway):
        own = own[:-1] or own  # The last call had hardly begun.
    own += [(error.lineno or 0, "")] if isinstance(error, SyntaxError) else []
    return [
        _place(number, name, lines[number - 1].strip() if 0 < number <= len(lines) else "")
        for number, name in list(dict.fromkeys(own))[-MOST_PLACES:]
    ]


def _place(number: int, function: str, code: str) -> str:
    if function:
        return say("line {number}, in {name}: {code}", number=number, name=function, code=code)
    return say("line {number}: {code}", number=number, code=code)
