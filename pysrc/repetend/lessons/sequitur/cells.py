"""How Sequitur's symbols are shown, and what a step points at."""

from dataclasses import dataclass
from itertools import islice

from ...algorithms.sequitur.grammar import Node, Rule, Symbol, expansion
from ...frames import Cell, Mark, Rich
from ..kit.symbols import Look

LONGEST_WALK = 300  # Nodes do not know their rule, and a frame must not walk a whole book.


@dataclass(frozen=True)
class Focus:
    pair: Node | None = None
    twin: Node | None = None
    node: Node | None = None
    rule: Rule | None = None
    entry: Mark = ""  # how the pair's row of the index is drawn

    def nodes(self) -> list[Node]:
        pairs = [pair for pair in (self.twin, self.pair) if pair]
        single = [self.node] if self.node else []
        return [node for pair in pairs for node in (pair, pair.next)] + single


def cell(look: Look, symbol: Symbol, mark: Mark = "") -> Cell:
    if isinstance(symbol, str):
        return look.cell(symbol, mark)
    if symbol.number == 0:
        return Cell("S", "text")
    return Cell(str(symbol.number), "rule", symbol.number - 1, f"rule {symbol.number}", mark)


def digram(look: Look, pair: Node) -> list[Cell]:
    return [cell(look, symbol) for symbol in pair.digram()]


def spelled(look: Look, rule: Rule, most: int) -> Cell:
    """The start of the text that a rule stands for, in `most` characters."""
    text = look.join(map(look.glyph, islice(expansion(rule), most + 1)))
    return Cell(text if len(text) <= most else text[: most - 1] + "…", "pattern")


def place(node: Node) -> tuple[Rule | None, int | None]:
    """The rule that holds a node and its position there, as far as a short walk can tell."""
    left = right = node
    for position in range(LONGEST_WALK):
        left = left.prev
        if left.is_guard:
            return _rule_of(left), position
    for _ in range(LONGEST_WALK):
        right = right.next
        if right.is_guard:
            return _rule_of(right), None
    return None, None


def where(look: Look, node: Node) -> Rich:
    rule, position = place(node)
    if rule is None:
        return "far back in the grammar"
    name = ("rule ", cell(look, rule)) if rule.number else "S"
    if position is None:
        return ("late in ", name)
    return ("at the start of ", name) if position == 0 else (f"at position {position} of ", name)


def _rule_of(guard: Node) -> Rule:
    assert isinstance(guard.symbol, Rule)
    return guard.symbol
