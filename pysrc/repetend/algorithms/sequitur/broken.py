"""Sequitur with one check off, and an audit of the harm."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from ..steps import Steps
from .events import Event, Made, Read
from .grammar import Node, Rule, expansion
from .parser import Edits, Sequitur

ENOUGH = 3  # rules, to show that there is no end to them


@dataclass(slots=True)
class Harm(Event):
    rule: Rule


class WrongText(Harm):
    __slots__ = ()


class OneSymbol(Harm):
    __slots__ = ()


class UsedOnce(Harm):
    __slots__ = ()


class Endless(Harm):
    __slots__ = ()


class OwnTwin(Harm):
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
            #: stop if the run cannot go on
            if self.start in self.harmed:
                break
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


class CheckingEarly(Audited):
    def read(self, symbol: str) -> Edits:
        """The first repeat is never replaced."""
        #: Link the symbol to the end of S
        last = self.start.append(symbol)
        yield Read(last)
        #: While the newest digram has a twin:
        pair = last.prev
        while twin := (yield from self.look_up(pair)):
            #: give up once it is plain that this has no end
            if self.rules_made == ENOUGH:
                self.harmed.add(self.start)
                yield Endless(self.rules[ENOUGH])
                return
            #: make a rule for both
            rule = self.new_rule(pair)
            yield Made(rule, pair, twin)
            #: too early: check its body before replacing them
            pair = rule.guard.next


class CheckingTwice(Audited):
    usual_look_up = Sequitur.look_up

    def side_by_side(self, twin: Node, pair: Node) -> bool:
        """Switched off: their digram is looked up twice."""
        return False

    def look_up(self, pair: Node) -> Steps[Event, Node | None]:
        """Replacing one digram twice would tear S open."""
        #: Look up the digram as usual
        twin = yield from self.usual_look_up(pair)
        #: Give up if it is taken for its own twin
        if twin is pair:
            self.harmed.add(self.start)
            yield OwnTwin(self.start)
            return None
        return twin

    def underused(self, node: Node) -> Rule | None:
        """A run that has given up makes no more changes."""
        if self.start in self.harmed:
            return None
        return Sequitur.underused(self, node)
