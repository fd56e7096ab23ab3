"""Sequitur with one check off, and an audit of the harm."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from ..steps import Steps
from .events import Event
from .grammar import Node, Rule, expansion
from .parser import Edits, Sequitur


@dataclass(slots=True)
class Harm(Event):
    rule: Rule


class WrongText(Harm):
    __slots__ = ()


class OneSymbol(Harm):
    __slots__ = ()


class UsedOnce(Harm):
    __slots__ = ()


class Audited(Sequitur):
    def __init__(self) -> None:
        super().__init__()
        self.harmed: set[Rule] = set()

    def parse(self, text: Iterable[str]) -> Steps[Event, Self]:
        """Nevill-Manning and Witten's outline, less a check."""
        so_far = []
        #: Read a symbol as usual, but with one check off
        for symbol in text:
            so_far.append(symbol)
            yield from self.read(symbol)
            #: stop if S no longer spells the input
            if list(expansion(self.start)) != so_far:
                self.harmed.add(self.start)
                yield WrongText(self.start)
                break
            #: look for other harm
            yield from self.audit()
        #: Return the grammar, with whatever harm it has
        return self

    def audit(self) -> Edits:
        """Neither kind of rule saves anything."""
        #: Among the rules not yet reported, find:
        for rule in self.rules.values():
            if rule in self.harmed:
                continue
            #: one whose body is a single symbol
            if rule.guard.next is rule.guard.prev:
                self.harmed.add(rule)
                yield OneSymbol(rule)
            #: one that is used only once
            elif rule.uses < 2:
                self.harmed.add(rule)
                yield UsedOnce(rule)


class WithoutUtility(Audited):
    def underused(self, node: Node) -> Rule | None:
        """Switched off: no rule is ever inlined."""
        return None


class WithoutOverlapCheck(Audited):
    def overlap(self, pair: Node, twin: Node) -> bool:
        """Switched off: aaa is taken for aa twice."""
        return False


class WithoutWholeRuleCheck(Audited):
    def whole_rule(self, twin: Node) -> Rule | None:
        """Switched off: no rule is ever reused."""
        return None
