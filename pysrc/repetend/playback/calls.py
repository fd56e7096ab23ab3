"""Find the plain functions that a function names, without running it."""

import ast
import functools
import inspect
import sys
from dataclasses import dataclass
from types import FunctionType, ModuleType

PLAIN = "repetend.algorithms."
PLUMBING = (f"{PLAIN}steps", f"{PLAIN}bit_reader")  # These decide nothing, so they do not open.
BUILT_IN = frozenset([*dir(list), *dir(dict), *dir(set), *dir(str)])

Given = tuple[tuple[str, FunctionType], ...]  # the arguments that are functions


@dataclass(frozen=True)
class Named:
    line: int  # from the caller's def
    name: str
    function: FunctionType
    is_stepped: bool  # The caller yields from it.


@functools.cache
def calls_in(function: FunctionType, owner: type | None, given: Given) -> list[Named]:
    """In reading order. `owner` is the class of the object whose method is the algorithm."""
    definition, _ = definition_of(function)
    own = {*function.__code__.co_varnames, *function.__code__.co_cellvars}
    names = function.__globals__
    if not (owner and any(function in vars(base).values() for base in owner.__mro__)):
        owner = names.get(function.__qualname__.partition(".")[0])
    found, stepped = [], []
    for node in (node for statement in definition.body for node in ast.walk(statement)):
        match node:
            case ast.YieldFrom(ast.Call(generator)):
                stepped.append(generator)
                continue
            case ast.Name(name, ast.Load()):
                value = dict(given).get(name) if name in own else names.get(name)
            case ast.Attribute(ast.Name("self"), name, ast.Load()):
                value = inspect.getattr_static(owner, name, None)
            case ast.Attribute(ast.Name(base), name) if isinstance(names.get(base), ModuleType):
                value = getattr(names[base], name, None)
            case ast.Attribute(_, name, ast.Load()):
                value = _methods(function.__module__).get(name)
            case _:
                continue
        if called := plain_function(value):
            line = (node.end_lineno or 0) - definition.lineno
            found.append((line, node.end_col_offset, Named(line, name, called, node in stepped)))
    return list(dict.fromkeys(call for *_, call in sorted(found, key=lambda item: item[:2])))


def plain_function(value: object) -> FunctionType | None:
    function = getattr(value, "__func__", None) or getattr(value, "fget", None) or value
    function = getattr(function, "__wrapped__", function)
    if not isinstance(function, FunctionType) or "<" in function.__qualname__:
        return None
    home = function.__module__
    return function if home.startswith(PLAIN) and home not in PLUMBING else None


def definition_of(function: FunctionType) -> tuple[ast.FunctionDef, list[str]]:
    definitions, lines = _module(function.__module__)
    node = definitions[function.__code__.co_firstlineno]
    return node, lines[node.lineno - 1 : node.end_lineno]


@functools.cache
def _module(name: str) -> tuple[dict[int, ast.FunctionDef], list[str]]:
    source = inspect.getsource(sys.modules[name])
    top = ast.parse(source).body
    members = [member for node in top if isinstance(node, ast.ClassDef) for member in node.body]
    definitions = {
        (node.decorator_list[0] if node.decorator_list else node).lineno: node
        for node in (*top, *members)
        if isinstance(node, ast.FunctionDef)
    }
    return definitions, source.splitlines()


@functools.cache
def _methods(module: str) -> dict[str, object]:
    """The methods that a module can reach, where the name alone tells which is meant."""
    near = {module} | {
        home
        for value in vars(sys.modules[module]).values()
        if (home := getattr(value, "__module__", None) or "").startswith(PLAIN)
    }
    classes = {
        value
        for name in near
        for value in vars(sys.modules[name]).values()
        if isinstance(value, type) and value.__module__.startswith(PLAIN)
    }
    by_name: dict[str, list[object]] = {}
    for kind in classes:
        for name, member in vars(kind).items():
            by_name.setdefault(name, []).append(member)
    return {name: only for name, (only, *more) in by_name.items() if not (more or name in BUILT_IN)}
