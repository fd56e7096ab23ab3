"""`repetend check`."""

import dataclasses
import json
from collections.abc import Sequence

from repetend.grading.native import check_apart
from repetend.inputs.content import read_program

from .arguments import Parser
from .files import file_bytes, printable


def run(words: Sequence[str]) -> int:
    parser = Parser("check", "Check a student's file. It is run as you, with all your rights.")
    parser.add_argument("lesson", metavar="LESSON")
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    flags = parser.parse_args(words)
    verdict = check_apart(flags.lesson, read_program(file_bytes(flags.file)))
    if flags.json:
        print(json.dumps(dataclasses.asdict(verdict)))
    else:
        facts = {
            "call": verdict.call,
            "expected": verdict.expected,
            "returned": verdict.actual,
            "error": verdict.trace,
            "printed": verdict.printed,
        }
        lines = [
            *verdict.done,
            verdict.message,
            verdict.hint,
            *(f"{name}: {fact}" for name, fact in facts.items() if fact),
        ]
        print("\n".join(map(printable, "\n".join(filter(None, lines)).splitlines())))
    return 0 if verdict.passed else 1
