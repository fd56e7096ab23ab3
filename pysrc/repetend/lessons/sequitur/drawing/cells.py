"""How Sequitur's symbols are shown, and what a step points at."""

from dataclasses import dataclass
from itertools import islice

from repetend.algorithms.sequitur.grammar import Node, Rule, Symbol, expansion
from repetend.frames import Cell, Mark, Rich
from repetend.kit.symbols import Look
from repetend.messages import say, say_n

LOCALS = ("symbol", "last", "pair", "twin", "later", "rule", "host")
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
    return rule_cell(symbol.number, mark)


def rule_cell(number: int, mark: Mark = "") -> Cell:
    return (
        Cell(str(number), "rule", number - 1, f"rule{number}", mark)
        if number
        else Cell("S", "text")
    )


def digram(look: Look, pair: Node) -> list[Cell]:
    return [cell(look, symbol) for symbol in pair.digram()]


def described(look: Look, value: object) -> Rich | None:
    """A local variable that holds a node or a rule."""
    if isinstance(value, Node):
        return digram(look, value) if value.starts_digram() else cell(look, value.symbol)
    return cell(look, value) if isinstance(value, Rule) else None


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
            return left.rule(), position
    for _ in range(LONGEST_WALK):
        right = right.next
        if right.is_guard:
            return right.rule(), None
    return None, None


def where(look: Look, node: Node) -> Rich:
    rule, position = place(node)
    if rule is None:
        return say("far back in the grammar")
    name = say("rule {rule}", rule=cell(look, rule)) if rule.number else "S"
    if position is None:
        return say("late in {rule}", rule=name)
    if position == 0:
        return say("at the start of {rule}", rule=name)
    return say_n("{n} symbol into {rule}", "{n} symbols into {rule}", position, rule=name)
