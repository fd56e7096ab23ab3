"""The checker in a process of its own, so that no student's file can hang or fell the grader."""

import contextlib
import dataclasses
import json
import os
import subprocess
import sys
from pathlib import Path

from repetend.algorithms.steps import result_of
from repetend.errors import InputError
from repetend.lessons import MODULES, tasks_of
from repetend.messages import say

from .checker import Verdict, check

SECONDS = 14
MOST_BYTES = 1 << 30


def check_apart(lesson: str, code: str) -> Verdict:
    if not tasks_of(lesson):
        names = ", ".join(name for name in MODULES if tasks_of(name))
        raise InputError(
            say(
                "There is no exercise {name}. Choose one of: {names}.",
                name=repr(lesson),
                names=names,
            )
        )
    path = os.pathsep.join(
        filter(None, [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")])
    )
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", __name__, lesson],
            input=json.dumps(code).encode(),
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": path},
            timeout=SECONDS,
            check=False,
        )
        return Verdict(**json.loads(done.stdout.splitlines()[-1]))
    except subprocess.TimeoutExpired:
        return Verdict(
            False,
            say("Your code was stopped after {seconds} s. Is a loop endless?", seconds=SECONDS),
        )
    except (IndexError, TypeError, ValueError):
        return Verdict(False, say("Your code ended Python before the check was done."))


if __name__ == "__main__":
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    verdict = result_of(check(json.load(sys.stdin), tasks_of(sys.argv[1])))
    print("\n" + json.dumps(dataclasses.asdict(verdict)))
