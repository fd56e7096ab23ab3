"""The plain parser as it stands at the end of a text, built from the engine's grammar."""

from collections.abc import Sequence

from repetend.algorithms.sequitur.grammar import Node, Rule, Symbol
from repetend.algorithms.sequitur.parser import Sequitur

from ..work import Work, quietly
from .ropes import ropes_of
from .spelling import lengths_of

RULES_PER_PAUSE = 2000


def finished_parser(text: Sequence[str]) -> Work[Sequitur]:
    ropes = yield from quietly(ropes_of(text), scale=(0, 0.8))
    bodies, first = ropes.rules(), len(ropes.terminals)
    lengths, parser = lengths_of(bodies, first), Sequitur()
    rules = {code: Rule(code - first) for code in sorted(bodies)} | {first: parser.start}
    symbols: dict[int, Symbol] = {**dict(enumerate(ropes.terminals)), **rules}
    nodes: dict[int, Node] = {}
    for done, (code, rule) in enumerate(rules.items()):
        rule.uses, rule.length, last = ropes.uses[code], lengths[code], rule.guard
        for number in ropes.body(code):
            node = nodes[number] = Node(symbols[ropes.symbol[number]])
            last.next, node.prev, last = node, last, node
        last.next, rule.guard.prev = rule.guard, last
        if done % RULES_PER_PAUSE == 0:
            yield 0.8 + 0.2 * done / len(rules)
    parser.rules = {rule.number: rule for rule in rules.values() if rule.number}
    parser.rules_made = len(ropes.uses) - first - 1
    indexed = map(nodes.__getitem__, ropes.entries.values())
    parser.index = {node.digram(): node for node in indexed}
    return parser
