"""The same grammar as the plain `Sequitur`, from lists of integers and with no events.

A node is an index into `symbol`, `before` and `after`. Terminals are the numbers under
`first_rule`, and rules those from it up. The guard of rule r holds ~r, which is negative.
"""

from collections.abc import Sequence
from typing import NamedTuple

from repetend.algorithms.sequitur.grammar import Bodies

from ..work import Work

WIDE = 1 << 22  # more than any symbol, so that a digram is one number
CHUNK = 1 << 13


class Ropes(NamedTuple):
    """A finished grammar, still as numbers."""

    terminals: list[str]
    symbol: list[int]
    before: list[int]
    after: list[int]
    guard: list[int]
    uses: list[int]
    entries: dict[int, int]  # the index, from a digram to its node
    last: int  # the last node of S

    def body(self, rule: int) -> list[int]:
        """Its nodes."""
        nodes, node, symbol, after = [], self.after[self.guard[rule]], self.symbol, self.after
        while symbol[node] >= 0:
            nodes.append(node)
            node = after[node]
        return nodes

    def rules(self) -> dict[int, list[int]]:
        """The symbols of each rule, in the order of first appearance, depth first."""
        found: dict[int, list[int]] = {}
        start = len(self.terminals)
        stack = [start]
        while stack:
            if (rule := stack.pop()) not in found:
                found[rule] = body = list(map(self.symbol.__getitem__, self.body(rule)))
                stack += [item for item in reversed(body) if item > start]
        return found


def grammar_of(text: Sequence[str]) -> Work[Bodies]:
    return numbered((yield from ropes_of(text)))


def numbered(ropes: Ropes) -> Bodies:
    found = ropes.rules()
    names: dict[int, str | int] = dict(enumerate(ropes.terminals))
    names |= {rule: number for number, rule in enumerate(found)}
    return [[names[item] for item in body] for body in found.values()]


def no_ropes(terminals: list[str]) -> Ropes:
    """The grammar of an empty text: only the guard of S."""
    zeros = [0] * (len(terminals) + 1)
    return Ropes(terminals, [~len(terminals)], [0], [0], zeros, zeros, {}, 0)


def ropes_of(text: Sequence[str], start: Ropes | None = None) -> Work[Ropes]:  # noqa: PLR0915 - calls are what it saves
    """Given the grammar of what came before the text, it goes on from a copy of that."""
    start = start or no_ropes(list(dict.fromkeys(text)))
    codes = {terminal: code for code, terminal in enumerate(start.terminals)}
    first_rule, first_node = len(start.terminals), len(start.symbol)
    # Input position i is node first_node + i.
    symbol = [*start.symbol, *map(codes.__getitem__, text)]
    before, after = start.before + [0] * len(text), start.after + [0] * len(text)
    uses, guard, index = start.uses.copy(), start.guard.copy(), start.entries.copy()
    find, enter = index.get, index.setdefault

    def replace(pair: int, rule: int) -> None:
        left, second = before[pair], after[pair]
        right = after[second]
        a, b, c, d = symbol[left], symbol[pair], symbol[second], symbol[right]
        if a >= 0 and find(key := a * WIDE + b) == left:
            del index[key]
            if a == b == symbol[before[left]]:
                index[key] = before[left]
        if d >= 0 and find(key := c * WIDE + d) == second:
            del index[key]
            if c == d == symbol[after[right]]:
                index[key] = right
        if a in (c, d) and a >= 0:
            far = before[left]
            if find(key := symbol[far] * WIDE + a) == before[far]:
                index[key] = far
        uses[b] -= 1
        uses[c] -= 1
        uses[rule] += 1
        symbol[pair], after[pair], before[right] = rule, right, pair

    last = start.last
    for node in range(first_node, len(symbol)):
        if not node % CHUNK:
            yield (node - first_node + 1) / len(text)
        pair, last = last, node
        after[pair], before[node] = node, pair
        hosts = []
        while pair:
            key = symbol[pair] * WIDE + symbol[last]
            twin = enter(key, pair)
            if twin == pair or after[twin] == pair:
                break
            rule = ~symbol[before[twin]]
            if rule >= 0 and symbol[after[after[twin]]] < 0:
                replace(pair, rule)
            else:
                rule, new = len(uses), len(symbol)
                uses[symbol[pair]] += 1
                uses[symbol[last]] += 1
                uses.append(0)
                guard.append(new)
                symbol += ~rule, symbol[pair], symbol[last]
                before += new + 2, new, new + 1
                after += new + 1, new + 2, new
                index[key] = new + 1
                replace(twin, rule)
                replace(pair, rule)
                if (left := symbol[before[twin]]) >= 0:
                    enter(left * WIDE + rule, before[twin])
                if after[twin] != pair and (right := symbol[after[twin]]) >= 0:
                    enter(rule * WIDE + right, twin)
            hosts.append(guard[rule])
            pair, last = before[pair], pair
        while hosts:
            host = hosts.pop()
            use = after[host]
            if (inner := symbol[use]) >= first_rule and uses[inner] == 1:
                second, first, end = after[use], after[guard[inner]], before[guard[inner]]
                if find(key := inner * WIDE + symbol[second]) == use:
                    del index[key]
                after[host], before[first], after[end], before[second] = first, host, second, end
                index[symbol[end] * WIDE + symbol[second]] = end
    return Ropes(start.terminals, symbol, before, after, guard, uses, index, last)
