"""`repetend check`."""

import argparse
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from repetend.errors import InputError
from repetend.grading.native import check_apart, refuse_unless_exercise
from repetend.grading.verdict import Verdict
from repetend.inputs.content import read_program
from repetend.messages import say, say_n

from . import spreadsheet
from .arguments import Parser
from .files import file_bytes, printable

FLAGS = ("--json", "--csv", "-h", "--help")
NO_FLAG = "\0"  # No real argument holds a NUL.


def run(words: Sequence[str]) -> int:
    flags = _read(words)
    refuse_unless_exercise(flags.lesson)
    is_class = flags.csv or len(flags.files) > 1
    if flags.csv:
        print(spreadsheet.row("file", "passed", "message"))
    passes = 0
    for name in flags.files:
        verdict = (_check_among_others if is_class else _check)(flags.lesson, name)
        passes += verdict.passed
        if flags.csv:
            shown = printable(name) if sys.stdout.isatty() else name
            print(spreadsheet.row(shown, json.dumps(verdict.passed), printable(verdict.message)))
        elif flags.json:
            print(json.dumps(verdict.in_words()))
        elif is_class:
            print(printable(name), *_lines(verdict), sep="\n  ", end="\n\n")
        else:
            print(*_lines(verdict), sep="\n")
        sys.stdout.flush()
    if is_class and not (flags.csv or flags.json):
        total = len(flags.files)
        print(
            say_n(
                "{passes} of {n} file passed.",
                "{passes} of {n} files passed.",
                total,
                passes=passes,
            )
        )
    return 0 if passes == len(flags.files) else 1


def _read(words: Sequence[str]) -> argparse.Namespace:
    parser = Parser(
        "check", say("Check students' files. Each is run as you, with all your rights.")
    )
    parser.add_argument("lesson", metavar="LESSON")
    parser.add_argument("files", nargs="+", metavar="FILE")
    for flag, explained in (
        ("--json", say("print one JSON object for each file, a line each")),
        ("--csv", say("print a table with a row for each file: its name, true or false, and why")),
    ):
        parser.add_argument(flag, action="store_true", help=explained)
    flags = parser.read(_with_files_marked(words))
    if flags.json and flags.csv:
        parser.error(say("give --json or --csv, but not both"))
    flags.lesson = flags.lesson.removeprefix(NO_FLAG)
    flags.files = [name.removeprefix(NO_FLAG) for name in flags.files]
    return flags


def _with_files_marked(words: Sequence[str]) -> list[str]:
    """One student's `-1.py` among `*.py` must not be taken for a flag, and stop the whole class."""
    end = words.index("--") if "--" in words else len(words)
    return [
        NO_FLAG + word if at > end or (word not in FLAGS and os.path.lexists(word)) else word
        for at, word in enumerate(words)
        if at != end
    ]


def _check(lesson: str, name: str) -> Verdict:
    return check_apart(lesson, read_program(file_bytes(name)))


def _check_among_others(lesson: str, name: str) -> Verdict:
    """A file that cannot be read fails, and the rest are still checked."""
    if os.path.exists(name) and not Path(name).is_file():  # noqa: PTH110 - this one never raises
        # To open a named pipe could take for ever.
        return Verdict(False, say("This is a folder, a pipe or a device. Give a student's file."))
    try:
        return _check(lesson, name)
    except InputError as error:
        return Verdict(False, str(error))


def _lines(verdict: Verdict) -> list[str]:
    facts = [
        verdict.call and say("call: {call}", call=verdict.call),
        verdict.expected and say("expected: {value}", value=verdict.expected),
        verdict.actual and say("returned: {value}", value=verdict.actual),
        verdict.trace and say("error: {trace}", trace=verdict.trace),
        verdict.printed and say("printed: {output}", output=verdict.printed),
    ]
    lines = [*verdict.done, verdict.message, verdict.hint, *facts]
    return list(map(printable, "\n".join(filter(None, lines)).splitlines()))
