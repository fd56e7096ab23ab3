"""The checker in a process of its own, so that no student's file can hang or fell the grader."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from repetend.algorithms.steps import result_of
from repetend.errors import InputError
from repetend.lessons import MODULES, tasks_of
from repetend.messages import say

from .checker import check
from .verdict import Verdict

SECONDS = 14
MOST_BYTES = 1 << 30
CODE, VERDICT = "code.json", "verdict.json"


def refuse_unless_exercise(lesson: str) -> None:
    if not tasks_of(lesson):
        names = ", ".join(name for name in MODULES if tasks_of(name))
        raise InputError(
            say(
                "There is no exercise {name}. Choose one of: {names}.",
                name=repr(lesson),
                names=names,
            )
        )


def check_apart(lesson: str, code: str) -> Verdict:
    """They talk through files. A pipe could be closed, flooded, or held open by a stray process."""
    refuse_unless_exercise(lesson)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        Path(folder, CODE).write_text(json.dumps(code), "ascii")
        try:
            _run_checker(lesson, folder)
        except subprocess.TimeoutExpired:
            return Verdict(
                False,
                say("Your code was stopped after {seconds} s. Is a loop endless?", seconds=SECONDS),
            )
        try:
            return Verdict(**json.loads(Path(folder, VERDICT).read_bytes()))
        except (OSError, TypeError, ValueError):
            return Verdict(False, say("Your code ended Python before the check was done."))


def _run_checker(lesson: str, folder: str) -> None:
    path = os.pathsep.join(
        filter(None, [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")])
    )
    with subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, lesson, folder],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": path},
        start_new_session=True,  # So that whatever it starts can be ended with it.
    ) as process:
        try:
            process.wait(SECONDS)
        finally:
            if sys.platform != "win32":
                with contextlib.suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()


def _serve(lesson: str, folder: Path) -> None:
    if sys.platform != "win32":
        import resource  # noqa: PLC0415 - Windows has none

        signal.alarm(2 * SECONDS)  # in case the grader is killed first
        with contextlib.suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    own_id = os.getpid()
    verdict = result_of(check(json.loads((folder / CODE).read_bytes()), tasks_of(lesson)))
    if os.getpid() == own_id:  # and not a fork of the student's
        (folder / VERDICT).write_text(json.dumps(verdict.in_words()), "ascii")
    os._exit(0)  # A usual exit would wait for the student's threads.


if __name__ == "__main__":
    _serve(sys.argv[1], Path(sys.argv[2]))
