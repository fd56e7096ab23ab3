"""Run a student's code on many inputs, and explain the first failure on a small one."""

import contextlib
import copy
import io
import random
import reprlib
import sys
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from types import FrameType
from typing import Any, NoReturn

from repetend.engines.work import Work
from repetend.kit.task import Arguments, Task
from repetend.messages import say, say_n, verbatim

FILE = verbatim("<your code>")
SEEDED_CASES = 60
SECONDS_FOR_A_CALL, SECONDS_FOR_A_TASK = 3, 8
MOST_PRINTED = 2000
SHORT = reprlib.Repr()
SHORT.maxlist = SHORT.maxtuple = SHORT.maxdict = SHORT.maxset = 40
SHORT.maxstring = SHORT.maxother = 200


@dataclass(frozen=True)
class Verdict:
    passed: bool
    message: str
    done: Sequence[str] = field(default_factory=list)  # the tasks that passed before
    call: str = ""
    expected: str = ""
    actual: str = ""
    hint: str = ""
    trace: str = ""
    printed: str = ""
    go: dict[str, str] | None = None
    exhausted: bool = False  # It ran out of time, memory or stack, so it is not run again.


class OutOfTime(BaseException):
    """Not an Exception, so that a student's `except Exception` lets it through."""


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


def check(code: str, tasks: Sequence[Task]) -> Work[Verdict]:
    names: dict[str, Any] = {"__name__": "student", "input": _no_input}
    _, loaded = _run(lambda: exec(compile(code, FILE, "exec"), names), code)
    if not loaded.passed:
        return loaded
    done: list[str] = []
    printed = ""
    for task in tasks:
        verdict = yield from _Trial(task, names.get(task.function), code).run()
        printed = printed or (loaded.printed + verdict.printed)[: 2 * MOST_PRINTED]
        if not verdict.passed:
            return replace(verdict, done=done, printed=loaded.printed + verdict.printed)
        done.append(verdict.message)
    return Verdict(True, done[-1], done[:-1], printed=printed)


class _Trial:
    def __init__(self, task: Task, function: object, code: str) -> None:
        self.task, self.function, self.code = task, function, code
        self.deadline = time.monotonic() + SECONDS_FOR_A_TASK

    def run(self) -> Work[Verdict]:
        task, dice = self.task, random.Random(1)
        if not callable(self.function):
            return Verdict(
                False,
                say(
                    "There is no function {name}. Define it, as the task shows.", name=task.function
                ),
            )
        cases, printed = [*task.fixed, *(task.invent(dice) for _ in range(SEEDED_CASES))], ""
        for number, arguments in enumerate(cases):
            verdict = self.attempt(arguments)
            if not verdict.passed:
                return (yield from self.shrunk(arguments, verdict))
            if time.monotonic() > self.deadline:
                return Verdict(
                    False,
                    say_n(
                        "{name} is too slow: {n} small input took over {seconds} s.",
                        "{name} is too slow: {n} small inputs took over {seconds} s.",
                        number + 1,
                        name=task.function,
                        seconds=SECONDS_FOR_A_TASK,
                    ),
                )
            printed = printed or verdict.printed
            yield number / len(cases)
        return Verdict(
            True,
            say("{name} is right on all {count} inputs.", name=task.function, count=len(cases)),
            printed=printed,
        )

    def attempt(self, arguments: Arguments) -> Verdict:
        task, function = self.task, self.function
        assert callable(function)
        result, verdict = _run(lambda: function(*copy.deepcopy(arguments)), self.code)
        call = f"{task.function}({', '.join(map(repr, arguments))})"
        verdict = replace(verdict, call=call, go=dict(task.link(*arguments)))
        if not verdict.passed:
            return verdict
        expected = task.solve(*arguments)
        try:
            tidied = task.tidy(result)
            fault = task.fault(*arguments, tidied) if task.fault else ""
            if (not fault) if task.fault else tidied == task.tidy(expected):
                return verdict
            named = (
                hint
                for hint, mistaken in task.mistakes.items()
                if task.tidy(mistaken(*arguments)) == tidied
            )
            fault = fault or next(named, "")
        except (TypeError, ValueError, RecursionError):
            fault = say("The result does not have the form that the task asks for.")
        hint = say("It returned nothing. Is a return missing?") if result is None else fault
        message = say("{name} gives a wrong result.", name=task.function)
        return replace(
            verdict,
            passed=False,
            message=message,
            expected=SHORT.repr(expected),
            actual=SHORT.repr(result),
            hint=hint,
        )

    def shrunk(self, arguments: Arguments, verdict: Verdict) -> Work[Verdict]:
        """Take pieces out of the text for as long as it fails in the same way."""
        text, *rest = arguments
        while not verdict.exhausted:
            for shorter in _without_a_piece(text):
                yield 1.0
                if time.monotonic() > self.deadline:
                    return verdict
                other = self.attempt((shorter, *rest))
                if other.message == verdict.message and verdict.hint in ("", other.hint):
                    text, verdict = shorter, other
                    break
                if other.exhausted:
                    return verdict
            else:
                break
        return verdict


def _without_a_piece(text: str) -> Iterator[str]:
    size = len(text) // 2
    while size:
        yield from (text[:start] + text[start + size :] for start in range(0, len(text), size))
        size //= 2


def _run(action: Callable[[], object], code: str) -> tuple[object, Verdict]:
    output, deadline, earlier = Output(), time.monotonic() + SECONDS_FOR_A_CALL, sys.gettrace()

    def watch(frame: FrameType, *_: object) -> Any:
        if time.monotonic() > deadline:
            raise OutOfTime
        return watch if frame.f_code.co_filename == FILE else None

    try:
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            sys.settrace(watch)
            try:
                result = action()
            finally:
                sys.settrace(earlier)
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # The student's code may raise anything, SystemExit included.
        return None, _failure(error, code, output.getvalue())
    return result, Verdict(True, "", printed=output.getvalue())


def _failure(error: BaseException, code: str, printed: str) -> Verdict:
    lines = code.splitlines()
    own = [
        (frame.lineno or 0, frame.name)
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename == FILE
    ]
    own += [(error.lineno or 0, "")] if isinstance(error, SyntaxError) else []
    places = [
        _place(number, name, lines[number - 1].strip() if 0 < number <= len(lines) else "")
        for number, name in list(dict.fromkeys(own))[-4:]
    ]
    limits = {
        OutOfTime: say(
            "Your code was stopped after {seconds} s on a small input. Is a loop endless?",
            seconds=SECONDS_FOR_A_CALL,
        ),
        RecursionError: say(
            "Your code recursed too deeply, and was stopped. Is a base case missing?"
        ),
        MemoryError: say("Your code asked for too much memory, and was stopped."),
    }
    is_huge = isinstance(error, OverflowError) and "index-sized" in str(error)
    limit = limits.get(MemoryError if is_huge else type(error))
    said = f"{type(error).__name__}: {error.msg if isinstance(error, SyntaxError) else error}"[:300]
    trace = "\n".join(places if limit else [*places, said])
    return Verdict(
        False,
        limit or say("Your code raised {error}.", error=type(error).__name__),
        trace=trace,
        printed=printed,
        exhausted=bool(limit),
    )


def _place(number: int, function: str, code: str) -> str:
    if function:
        return say("line {number}, in {name}: {code}", number=number, name=function, code=code)
    return say("line {number}: {code}", number=number, code=code)


def _no_input(*_: object) -> NoReturn:
    raise RuntimeError(say("there is no keyboard here; use the function's arguments"))
