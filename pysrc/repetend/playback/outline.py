"""Read an algorithm's source as an outline.

A comment that starts with `#:` is a line of pseudocode. It owns the Python down to the next one.
The algorithm, and each generator that it yields from, is a section of such lines. Any other plain
function that they name opens from that place. If its docstring begins with “Switched off”, the line
that calls it is struck out.
"""

import ast
import functools
import inspect
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from types import FunctionType

from repetend.frames import Call, Listing, Part
from repetend.messages import translated, verbatim

from .calls import Given, calls_in, definition_of, plain_function

MARK = "#:"
OFF = verbatim("Switched off")


@dataclass(frozen=True)
class Outline:
    listings: Sequence[Listing]  # The algorithm itself comes first.
    starts: Mapping[tuple[str, int], int]  # from a function's module and first line to its listing
    yields: Mapping[str, Sequence[tuple[int, int]]]  # from an event's name to listings and lines


def outline_of(algorithm: Callable[..., object]) -> Outline:
    given: dict[str, object] = {}
    if isinstance(algorithm, functools.partial):
        bound = inspect.signature(algorithm.func).bind_partial(
            *algorithm.args, **algorithm.keywords
        )
        given, algorithm = dict(bound.arguments), algorithm.func
    owner: type | None = type(algorithm.__self__) if inspect.ismethod(algorithm) else None
    functions = tuple(
        (name, found) for name, value in given.items() if (found := plain_function(value))
    )
    return _outline(getattr(algorithm, "__func__", algorithm), owner, functions)


@functools.cache
def _outline(root: FunctionType, owner: type | None, given: Given) -> Outline:
    functions, stepped = [root], [root]
    for function in stepped:  # The list grows as calls are found.
        for call in calls_in(function, owner, given):
            if call.is_stepped and call.function not in stepped:
                stepped.append(call.function)
    listings = []
    yields: dict[str, list[tuple[int, int]]] = {}
    for number, function in enumerate(functions):
        node, lines = definition_of(function)
        found = calls_in(function, owner, given)
        functions += dict.fromkeys(
            call.function for call in found if call.function not in functions
        )
        calls = [Call(call.line, call.name, functions.index(call.function)) for call in found]
        code, parts = textwrap.dedent("\n".join(lines)), []
        if function in stepped:
            off = [call.line for call in found if _is_off(call.function)]
            parts = [
                replace(
                    part,
                    words=translated(part.words),
                    off=any(part.first <= line < part.stop for line in off),
                )
                for part in pseudocode_in(code)
            ]
            for line, event in _events(node):
                yields.setdefault(event, []).append((number, line - node.lineno))
        file = function.__module__.removeprefix("repetend.").replace(".", "/") + ".py"
        listings.append(Listing(node.name, file, node.lineno, code, parts, calls))
    starts = {
        (function.__module__, function.__code__.co_firstlineno): number
        for number, function in enumerate(functions)
        if function in stepped
    }
    return Outline(listings, starts, yields)


def _is_off(function: FunctionType) -> bool:
    return (ast.get_docstring(definition_of(function)[0]) or "").startswith(OFF)


def pseudocode_in(code: str) -> list[Part]:
    lines = code.splitlines()
    parts: list[Part] = []
    stop = len(lines)
    for at in reversed(range(len(lines))):
        indent, mark, words = lines[at].partition(MARK)
        if not mark or indent.strip():
            continue
        first, depth = at + 1, len(indent) // 4 - 1
        if parts and first == stop and parts[-1].depth == depth:  # It goes on in the next comment.
            rest = parts.pop()
            words, first, stop = f"{words} {rest.words}", rest.first, rest.stop
        parts.append(Part(words.strip(), depth, first, stop))
        stop = at
    return parts[::-1]


def _events(definition: ast.FunctionDef) -> Iterator[tuple[int, str]]:
    for node in ast.walk(definition):
        match node:
            case ast.Yield(ast.Call(ast.Name(name) | ast.Attribute(attr=name))) if name[
                0
            ].isupper():
                yield node.lineno, name
