"""Sequitur with one decision switched off, and an audit that finds the harm."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from typing import Literal, Self

from .events import Event
from .grammar import Node, Rule, expansion
from .parser import Sequitur


@dataclass(slots=True)
class Harm(Event):
    kind: Literal["wrong text", "used once", "one symbol"]
    rule: Rule


class Audited(Sequitur):
    """Checks the grammar after each symbol, and stops once it spells the wrong text."""

    def __init__(self) -> None:
        super().__init__()
        self.harmed: set[Rule] = set()
        self.first_harm = 0  # the step, for a caller that counts them

    def parse(self, text: Iterable[str]) -> Generator[Event, None, Self]:
        so_far = []
        for symbol in text:
            so_far.append(symbol)
            yield from self.read(symbol)
            yield from self.audit(so_far)
            if self.start in self.harmed:
                break
        return self

    def audit(self, so_far: list[str]) -> Generator[Event, None, None]:
        if list(expansion(self.start)) != so_far:
            self.harmed.add(self.start)
            yield Harm("wrong text", self.start)
            return
        for rule in self.rules.values():
            alone = rule.guard.next is rule.guard.prev
            if rule not in self.harmed and (alone or rule.uses < 2):
                self.harmed.add(rule)
                yield Harm("one symbol" if alone else "used once", rule)


class WithoutUtility(Audited):
    def is_underused(self, rule: Rule) -> bool:
        return False


class WithoutOverlapCheck(Audited):
    def overlap(self, pair: Node, twin: Node) -> bool:
        return False


class WithoutWholeRuleCheck(Audited):
    def is_whole_rule(self, twin: Node) -> bool:
        return False
