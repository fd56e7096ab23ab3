"""`repetend check`."""

import dataclasses
import json
from collections.abc import Sequence

from repetend.grading.native import check_apart
from repetend.inputs.content import read_program
from repetend.messages import say

from .arguments import Parser
from .files import file_bytes, printable


def run(words: Sequence[str]) -> int:
    parser = Parser("check", say("Check a student's file. It is run as you, with all your rights."))
    parser.add_argument("lesson", metavar="LESSON")
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--json", action="store_true", help=say("print one JSON object"))
    flags = parser.read(words)
    verdict = check_apart(flags.lesson, read_program(file_bytes(flags.file)))
    if flags.json:
        print(json.dumps(dataclasses.asdict(verdict)))
    else:
        facts = [
            verdict.call and say("call: {call}", call=verdict.call),
            verdict.expected and say("expected: {value}", value=verdict.expected),
            verdict.actual and say("returned: {value}", value=verdict.actual),
            verdict.trace and say("error: {trace}", trace=verdict.trace),
            verdict.printed and say("printed: {output}", output=verdict.printed),
        ]
        lines = [*verdict.done, verdict.message, verdict.hint, *facts]
        print("\n".join(map(printable, "\n".join(filter(None, lines)).splitlines())))
    return 0 if verdict.passed else 1
