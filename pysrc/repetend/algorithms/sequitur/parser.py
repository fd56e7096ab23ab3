"""Sequitur keeps two promises, and mends them at every symbol.

digram uniqueness  no digram occurs twice, unless they overlap
rule utility       every rule is used at least twice

pair  a digram in the grammar, given by its first node
twin  the place that the index holds for the same digram
host  the rule in whose body something happens
"""

from collections.abc import Iterable
from typing import Self

from ..steps import Steps
from . import events
from .events import Event
from .grammar import Digram, Node, Rule, count_use, splice

Edits = Steps[Event, None]


class Sequitur:
    def __init__(self) -> None:
        self.start = Rule(0)
        self.rules: dict[int, Rule] = {}
        self.index: dict[Digram, Node] = {}
        self.rules_made = 0

    def parse(self, text: Iterable[str]) -> Steps[Event, Self]:
        """Nevill-Manning and Witten's outline of Sequitur."""
        #: Read the input, one symbol at a time
        for symbol in text:
            yield from self.read(symbol)
        #: Return the grammar: S and its rules
        return self

    def read(self, symbol: str) -> Edits:
        """A repeat can only arise at the end of S."""
        #: Link the symbol to the end of S
        last = self.start.append(symbol)
        yield events.Read(last)
        #: While the last digram of S has a twin:
        hosts = []
        while twin := (yield from self.look_up(last.prev)):
            pair = last.prev
            #: if the twin is a whole rule, reuse that rule
            if rule := self.whole_rule(twin):
                yield events.Reused(rule, pair)
                yield from self.replace(pair, rule)
            #: otherwise make a rule for both
            else:
                rule = yield from self.make_rule(pair, twin)
            hosts.append(rule)
            last = pair
        #: If a rule is now used only once, inline it
        for host in reversed(hosts):
            node = host.guard.next
            if rule := self.underused(node):
                yield events.Underused(node, rule, host)
                yield from self.inline(node, rule, host)

    def look_up(self, pair: Node) -> Steps[Event, Node | None]:
        """Return the twin, if the two must share a rule."""
        #: Look up the digram in the index:
        if not pair.starts_digram():
            return None
        twin = self.index.get(pair.digram())
        yield events.LookedUp(pair, twin)
        #: if it is not there, add it
        if twin is None:
            self.index[pair.digram()] = pair
            yield events.Indexed(pair)
        #: if it overlaps its twin, leave it
        elif self.overlap(pair, twin):
            yield events.Overlapped(pair, twin)
            return None
        return twin

    def make_rule(
        self, pair: Node, twin: Node
    ) -> Steps[Event, Rule]:
        """This mends digram uniqueness."""
        #: Make a rule whose body is the digram
        rule = self.new_rule(pair)
        self.index[pair.digram()] = rule.guard.next
        yield events.Made(rule, pair, twin)
        #: Replace both digrams by it
        yield from self.replace(twin, rule)
        yield from self.replace(pair, rule)
        #: Look up the new digram on the twin's left
        yield from self.look_up(twin.prev)
        #: If the one on its right ends S, leave it for later
        if self.side_by_side(twin, pair):
            return rule
        #: Otherwise look that one up too
        yield from self.look_up(twin)
        return rule

    def replace(self, pair: Node, rule: Rule) -> Edits:
        """A replacement cuts the digrams on both sides."""
        #: Take the digrams on both sides out of the index
        before, second = pair.prev, pair.next
        after = second.next
        yield from self.forget(before, heir=before.prev)
        yield from self.forget(second, heir=after)
        #: In a run such as aaa, index the later aa
        # Either aa keeps the promises. The authors' program
        # picks this one, and aaabaccbaaab shows it.
        if before.symbol in (second.symbol, after.symbol):
            later = before.prev
            if self.ends_indexed_run(later):
                self.index[later.digram()] = later
                yield events.Shifted(later)
        #: Put the rule in the digram's place
        for symbol in pair.digram():
            count_use(symbol, -1)
        count_use(rule, +1)
        pair.symbol = rule
        splice(before, pair, pair, after)
        yield events.Replaced(pair, rule)

    def forget(self, pair: Node, heir: Node) -> Edits:
        """The heir is the digram that overlaps the pair."""
        #: Take the digram out of the index
        digram = pair.digram()
        if self.index.get(digram) is pair:
            del self.index[digram]
            yield events.Unindexed(pair)
            #: an equal one that overlaps it takes its entry
            # Without this, abbbabcbb misses its second bb.
            if heir.starts_digram() and heir.digram() == digram:
                self.index[digram] = heir
                yield events.Inherited(heir)

    def inline(
        self, node: Node, rule: Rule, host: Rule
    ) -> Edits:
        """This mends rule utility."""
        #: Take the digram that it begins out of the index
        yield from self.forget(node, heir=node.next)
        #: Put its body in its place, and delete it
        first, last = rule.guard.next, rule.guard.prev
        splice(node.prev, first, last, node.next)
        del self.rules[rule.number]
        yield events.Inlined(rule, host)
        #: Index the digram that this forms
        # Even over an overlapping entry: try aaabaaaaa.
        if last.starts_digram():
            self.index[last.digram()] = last
            yield events.Joined(last)

    def new_rule(self, pair: Node) -> Rule:
        """It is not used anywhere yet."""
        self.rules_made += 1
        rule = Rule(self.rules_made)
        self.rules[rule.number] = rule
        for symbol in pair.digram():
            rule.append(symbol)
        return rule

    def side_by_side(self, twin: Node, pair: Node) -> bool:
        """As in abab. `read` will look up their digram."""
        return twin.next is pair

    def overlap(self, pair: Node, twin: Node) -> bool:
        """The two digrams share a symbol, as in aaa."""
        return twin.next is pair or pair.next is twin

    def whole_rule(self, twin: Node) -> Rule | None:
        """The rule whose whole body is the twin, if any."""
        if twin.prev.is_guard and twin.next.next.is_guard:
            return twin.prev.rule()
        return None

    def underused(self, node: Node) -> Rule | None:
        """The rule at this node, if it has no other use."""
        rule = node.rule()
        return rule if rule and rule.uses == 1 else None

    def ends_indexed_run(self, pair: Node) -> bool:
        """The index holds an equal digram just before it."""
        held = self.index.get(pair.digram())
        return pair.starts_digram() and held is pair.prev
