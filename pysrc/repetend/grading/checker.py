"""Run a student's code on many inputs, and explain the first failure on a small one."""

import copy
import random
import reprlib
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NoReturn

from repetend.engines.work import Work
from repetend.kit.task import Arguments, Results, Task
from repetend.messages import say, say_n

from .running import MOST_PRINTED, run
from .verdict import Failure, Verdict
from .watch import FILE

SEEDED_CASES = 60
SECONDS_FOR_A_TASK = 8
EVIDENCE = 12  # the failures by which a mistake is told
LEAST_SHARE = 1 / 3  # of those, which it must explain
SHORT = reprlib.Repr()
SHORT.maxlist = SHORT.maxtuple = SHORT.maxdict = SHORT.maxset = 40
SHORT.maxstring = SHORT.maxother = 200
MOST_SHOWN = 2000
MOST_ITEMS = 10_000


def check(code: str, tasks: Sequence[Task]) -> Work[Verdict]:
    names: dict[str, Any] = {"__name__": "student", "input": _no_input}
    _, loaded = run(lambda: exec(compile(code, FILE, "exec"), names), code)
    if not loaded.passed:
        return loaded
    done: list[str] = []
    printed = ""
    for task in tasks:
        verdict = yield from Trial(task, names.get(task.function), code).run()
        printed = printed or (loaded.printed + verdict.printed)[: 2 * MOST_PRINTED]
        if not verdict.passed:
            return replace(verdict, done=done, printed=loaded.printed + verdict.printed)
        done.append(verdict.message)
    return Verdict(True, done[-1], done[:-1], printed=printed)


class Trial:
    def __init__(self, task: Task, function: object, code: str) -> None:
        self.task, self.function, self.code = task, function, code
        self.deadline = time.monotonic() + SECONDS_FOR_A_TASK

    def run(self) -> Work[Verdict]:
        task = self.task
        if not callable(self.function):
            return Verdict(
                False,
                say(
                    "There is no function {name}. Define it, as the task shows.", name=task.function
                ),
            )
        printed, count = "", len(task.fixed) + SEEDED_CASES
        for number, arguments in enumerate(self.cases()):
            verdict = self.attempt(arguments)
            if not verdict.passed:
                mistake = yield from self.diagnosed(verdict)
                return (yield from self.shrunk(verdict, mistake))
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
            yield number / count
        return Verdict(
            True,
            say("{name} is right on all {count} inputs.", name=task.function, count=count),
            printed=printed,
        )

    def cases(self) -> Iterator[Arguments]:
        dice = random.Random(1)
        yield from self.task.fixed
        yield from (self.task.invent(dice) for _ in range(SEEDED_CASES))

    def attempt(self, arguments: Arguments) -> Verdict:
        task, function = self.task, self.function
        assert callable(function)

        def called() -> object:
            result = function(*copy.deepcopy(arguments))
            # A generator runs the student's code only when it is read.
            return iter([*islice(result, MOST_ITEMS)]) if isinstance(result, Iterator) else result

        result, verdict = run(called, self.code)
        expected = task.solve(*arguments)
        results = Results(task.tidy(expected), None)
        if verdict.passed:
            results, fault = self.judged(arguments, results, result)
            if fault is None:
                return verdict
            verdict = replace(
                verdict,
                passed=False,
                message=say("{name} gives a wrong result.", name=task.function),
                expected=_shown(expected),
                actual=_shown(result),
                hint=say("It returned nothing. Is a return missing?") if result is None else fault,
            )
        return replace(
            verdict,
            call=f"{task.function}({', '.join(map(repr, arguments))})",
            go=dict(task.link(*arguments)),
            failure=Failure(task, arguments, results),
        )

    def judged(
        self, arguments: Arguments, results: Results, result: object
    ) -> tuple[Results, str | None]:
        """The fault is None for a right result, and may be empty for a wrong one."""
        task = self.task
        try:
            actual = task.tidy(result)
            fault = task.fault(*arguments, actual) if task.fault else ""
            is_right = not fault if task.fault else task.agree(actual, results.expected)
            return replace(results, actual=actual), None if is_right else fault
        except Exception:  # A student's result can be anything at all.
            return results, say("The result does not have the form that the task asks for.")

    def explains(self, mistake: str, verdict: Verdict) -> bool:
        if not verdict.failure or verdict.failure.results.actual is None:
            return False
        task, arguments, results = verdict.failure
        return task.agree(results.actual, task.tidy(task.mistakes[mistake](*arguments)))

    def diagnosed(self, verdict: Verdict) -> Work[str]:
        """On one input, many mistakes look alike. So other inputs decide which it is, if any."""
        suspects = [one for one in self.task.mistakes if self.explains(one, verdict)]
        if not suspects:
            return ""
        failures: list[Verdict] = []
        for arguments in self.cases():
            yield 1.0
            other = self.attempt(arguments)
            failures += [] if other.passed else [other]
            if other.exhausted or len(failures) == EVIDENCE or time.monotonic() > self.deadline:
                break
        votes = {one: sum(self.explains(one, other) for other in failures) for one in suspects}
        likeliest = max(votes, key=votes.__getitem__)
        # A starter returns one thing for every input. Other code may have a second mistake.
        is_constant = len({other.actual for other in failures}) == 1
        needed = len(failures) * (1 if is_constant else LEAST_SHARE)
        return likeliest if votes[likeliest] >= needed else ""

    def shrunk(self, verdict: Verdict, mistake: str) -> Work[Verdict]:
        """Take pieces out of the input for as long as it fails in the same way."""
        while not verdict.exhausted and (smaller := (yield from self.smaller(verdict, mistake))):
            verdict = smaller
        return replace(verdict, hint=mistake or verdict.hint)

    def smaller(self, verdict: Verdict, mistake: str) -> Work[Verdict | None]:
        assert verdict.failure
        for arguments in self.task.smaller(*verdict.failure.arguments):
            yield 1.0
            if time.monotonic() > self.deadline:
                break
            other = self.attempt(arguments)
            if other.exhausted:
                break
            is_alike = other.message == verdict.message and verdict.hint in ("", other.hint)
            if is_alike and (not mistake or self.explains(mistake, other)):
                return other
        return None


def _shown(result: object) -> str:
    try:
        written = SHORT.repr(result)
    except ValueError:  # Python will not write a number of thousands of digits.
        return "…"
    return written if len(written) <= MOST_SHOWN else written[:MOST_SHOWN] + "…"


def _no_input(*_: object) -> NoReturn:
    raise RuntimeError(say("there is no keyboard here; use the function's arguments"))
