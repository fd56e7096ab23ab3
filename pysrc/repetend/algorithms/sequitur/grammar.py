"""Rules as rings of linked nodes, so that an edit is quick.

symbol  a terminal (a str) or a Rule
node    one place in a rule's body
guard   the node that closes a body into a ring
digram  the symbols of a node and of the next one
"""

from __future__ import annotations

from collections.abc import Iterator

Bodies = list[list[str | int]]


class Node:
    __slots__ = ("is_guard", "next", "prev", "symbol")

    def __init__(
        self, symbol: Symbol, *, is_guard: bool = False
    ) -> None:
        self.symbol = symbol
        self.is_guard = is_guard
        self.prev = self.next = self

    def starts_digram(self) -> bool:
        return not (self.is_guard or self.next.is_guard)

    def digram(self) -> Digram:
        return self.symbol, self.next.symbol

    def rule(self) -> Rule | None:
        """The rule that stands here. A guard holds its own."""
        symbol = self.symbol
        return symbol if isinstance(symbol, Rule) else None


class Rule:
    __slots__ = ("guard", "length", "number", "uses")

    def __init__(self, number: int) -> None:
        self.number = number
        self.uses = 0
        self.length = 0  # of the text that it stands for
        self.guard = Node(self, is_guard=True)

    def __iter__(self) -> Iterator[Node]:
        node = self.guard.next
        while not node.is_guard:
            yield node
            node = node.next

    def __reversed__(self) -> Iterator[Node]:
        node = self.guard.prev
        while not node.is_guard:
            yield node
            node = node.prev

    def append(self, symbol: Symbol) -> Node:
        node = Node(symbol)
        splice(self.guard.prev, node, node, self.guard)
        self.length += length(symbol)
        count_use(symbol, +1)
        return node


Symbol = str | Rule
Digram = tuple[Symbol, Symbol]


def splice(
    before: Node, first: Node, last: Node, after: Node
) -> None:
    """Link a chain in, between `before` and `after`."""
    before.next, first.prev = first, before
    last.next, after.prev = after, last


def length(symbol: Symbol) -> int:
    return symbol.length if isinstance(symbol, Rule) else 1


def count_use(symbol: Symbol, change: int) -> None:
    if isinstance(symbol, Rule):
        symbol.uses += change


def expansion(rule: Rule) -> Iterator[str]:
    """The terminals that a rule stands for."""
    # Rules can nest too deep for recursion.
    stack = [node.symbol for node in reversed(rule)]
    while stack:
        symbol = stack.pop()
        if isinstance(symbol, Rule):
            stack.extend(
                node.symbol for node in reversed(symbol)
            )
        else:
            yield symbol


def bodies(start: Rule) -> Bodies:
    """The grammar as lists, numbered by first appearance."""
    numbers: dict[Rule, int] = {}
    stack = [start]
    while stack:
        rule = stack.pop()
        if rule not in numbers:
            numbers[rule] = len(numbers)
            inner = [node.rule() for node in reversed(rule)]
            stack += filter(None, inner)

    def written(symbol: Symbol) -> str | int:
        if isinstance(symbol, Rule):
            return numbers[symbol]
        return symbol

    return [
        [written(node.symbol) for node in rule]
        for rule in numbers
    ]


def lengths(rules: Bodies) -> dict[int, int]:
    """How many terminals each rule spells."""
    known: dict[int, int] = {}
    stack = [0]
    while stack:
        body = rules[stack[-1]]
        inner = [item for item in body if isinstance(item, int)]
        if unknown := {n for n in inner if n not in known}:
            stack += unknown
        else:
            terminals = len(body) - len(inner)
            within = sum(known[number] for number in inner)
            known[stack.pop()] = terminals + within
    return known
