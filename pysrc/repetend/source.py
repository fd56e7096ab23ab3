"""Read the source line, the call stack and the locals from a suspended generator."""

import functools
import inspect
import textwrap
from collections.abc import Generator
from types import CodeType, FrameType, GeneratorType
from typing import Any

from .frames import Source
from .lessons.kit.lesson import Chapter


def locate(steps: Generator[object, None, object], chapter: Chapter[Any, Any]) -> Source:
    calls = _calls(steps)
    innermost = calls[-1]
    file, code, first = _listing(innermost.f_code)
    values = innermost.f_locals
    described = [
        (name, chapter.describe(values[name])) for name in chapter.shown_locals if name in values
    ]
    return Source(
        file=file,
        code=code,
        first=first,
        # Python versions disagree on the line of a generator that has not started.
        line=innermost.f_lineno if inspect.getgeneratorstate(steps) == "GEN_SUSPENDED" else first,
        stack=[call.f_code.co_name for call in calls],
        locals=[(name, shown) for name, shown in described if shown is not None],
    )


def _calls(steps: object) -> list[FrameType]:
    calls = []
    while isinstance(steps, GeneratorType) and steps.gi_frame:
        calls.append(steps.gi_frame)
        steps = steps.gi_yieldfrom
    return calls


@functools.cache
def _listing(code: CodeType) -> tuple[str, str, int]:
    lines, first = inspect.getsourcelines(code)
    file = code.co_filename.replace("\\", "/").rpartition("/repetend/")[2]
    return file, textwrap.dedent("".join(lines)).rstrip(), first
