"""Sequitur keeps two promises about its grammar, and mends them after every symbol.

digram uniqueness   no digram occurs twice, unless the two overlap
rule utility        every rule is used at least twice

pair   a digram in the grammar, given by its first node
twin   the place that the index holds for the same digram
host   the rule in whose body something happens
"""

from collections.abc import Generator, Iterable
from typing import Self

from . import events
from .events import Event
from .grammar import Digram, Node, Rule, count_use, splice


class Sequitur:
    def __init__(self) -> None:
        self.start = Rule(0)
        self.rules: dict[int, Rule] = {}
        self.index: dict[Digram, Node] = {}
        self.rules_made = 0

    def parse(self, text: Iterable[str]) -> Generator[Event, None, Self]:
        for symbol in text:
            yield from self.read(symbol)
        return self

    def read(self, symbol: str) -> Generator[Event, None, None]:
        last = self.start.append(symbol)
        yield events.Read(last)
        hosts = []
        # A repeat can only arise at the end of S.
        while twin := (yield from self.look_up(last.prev)):
            pair = last.prev
            if self.is_whole_rule(twin):
                rule = yield from self.reuse_rule(pair, twin)
            else:
                rule = yield from self.make_rule(pair, twin)
            hosts.append(rule)
            last = pair
        for host in reversed(hosts):
            node = host.guard.next
            if isinstance(node.symbol, Rule) and self.is_underused(node.symbol):
                yield from self.inline(node, node.symbol, host)

    def look_up(self, pair: Node) -> Generator[Event, None, Node | None]:
        """Return the twin of a new digram, if the two must share a rule."""
        if not pair.starts_digram():
            return None
        twin = self.index.get(pair.digram())
        yield events.LookedUp(pair, twin)
        if twin is None:
            self.index[pair.digram()] = pair
            yield events.Indexed(pair)
        elif self.overlap(pair, twin):
            yield events.Overlapped(pair, twin)
            return None
        return twin

    def reuse_rule(self, pair: Node, twin: Node) -> Generator[Event, None, Rule]:
        rule = twin.prev.symbol
        assert isinstance(rule, Rule)  # A guard holds its own rule.
        yield events.Reused(rule, pair)
        yield from self.replace(pair, rule)
        return rule

    def make_rule(self, pair: Node, twin: Node) -> Generator[Event, None, Rule]:
        self.rules_made += 1
        rule = self.rules[self.rules_made] = Rule(self.rules_made)
        for symbol in pair.digram():
            rule.append(symbol)
        self.index[pair.digram()] = rule.guard.next
        yield events.Made(rule, pair, twin)
        yield from self.replace(twin, rule)
        yield from self.replace(pair, rule)
        yield from self.look_up(twin.prev)
        if twin.next is not pair:  # In abab, that is the last digram of S.
            yield from self.look_up(twin)
        return rule

    def replace(self, pair: Node, rule: Rule) -> Generator[Event, None, None]:
        """Put a rule in place of a digram, which cuts the digrams on both sides."""
        before, second, after = pair.prev, pair.next, pair.next.next
        yield from self.forget(before, heir=before.prev)
        yield from self.forget(second, heir=after)
        if before.symbol in (second.symbol, after.symbol):
            yield from self.shift_entry(before.prev)
        for symbol in pair.digram():
            count_use(symbol, -1)
        count_use(rule, +1)
        pair.symbol = rule
        splice(before, pair, pair, after)
        yield events.Replaced(pair)

    def forget(self, pair: Node, heir: Node) -> Generator[Event, None, None]:
        """Take a digram out of the index before it is cut."""
        if self.index.get(pair.digram()) is pair:
            del self.index[pair.digram()]
            yield events.Unindexed(pair)
            # Without this, abbbabcbb misses its second bb.
            if heir.starts_digram() and heir.digram() == pair.digram():
                self.index[heir.digram()] = heir
                yield events.Inherited(heir)

    def shift_entry(self, pair: Node) -> Generator[Event, None, None]:
        """In a run such as aaa, point the index at the later aa.

        Either aa keeps the promises. The authors' program moves the entry here, as a
        side effect of how it unlinks nodes, and aaabaccbaaab shows it in the grammar.
        """
        if pair.starts_digram() and self.index.get(pair.digram()) is pair.prev:
            self.index[pair.digram()] = pair
            yield events.Shifted(pair)

    def inline(self, node: Node, rule: Rule, host: Rule) -> Generator[Event, None, None]:
        """Put a rule's body in place of its only use, at the start of `host`."""
        yield events.Underused(node, rule, host)
        yield from self.forget(node, heir=node.next)
        first, last = rule.guard.next, rule.guard.prev
        splice(node.prev, first, last, node.next)
        del self.rules[rule.number]
        yield events.Inlined(rule, host)
        # Even over an overlapping entry, or aaabaaaaa gets another grammar.
        if last.starts_digram():
            self.index[last.digram()] = last
            yield events.Indexed(last, after_inlining=True)

    def overlap(self, pair: Node, twin: Node) -> bool:
        return twin.next is pair or pair.next is twin

    def is_whole_rule(self, twin: Node) -> bool:
        return twin.prev.is_guard and twin.next.next.is_guard

    def is_underused(self, rule: Rule) -> bool:
        return rule.uses == 1
