"""Which local variables mean something at a line."""

import ast
import functools
from collections.abc import Iterator


@functools.cache
def current_names(code: str, line: int) -> frozenset[str]:
    """Python keeps what a finished loop, or the last round of this one, has left behind.

    Such a value would mislead, so a name counts only if it was set on the way to this line of the
    function, counted from 0, or if the line reads it.
    """
    return frozenset(_names(ast.parse(code), line + 1))


def _names(node: ast.AST, line: int) -> Iterator[str]:
    if isinstance(node, ast.For | ast.While) and (node.end_lineno or 0) < line:
        return
    if isinstance(node, ast.arg):
        yield node.arg
    if isinstance(node, ast.Name):
        is_set = isinstance(node.ctx, ast.Store) and node.lineno < line
        if is_set or node.lineno == line:
            yield node.id
    for child in ast.iter_child_nodes(node):
        yield from _names(child, line)
