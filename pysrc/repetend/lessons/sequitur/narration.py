"""For each event: what to point at, and the sentence."""

from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.broken import WithoutOverlapCheck
from repetend.algorithms.sequitur.events import Event
from repetend.algorithms.sequitur.grammar import Node, Rule, length
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Rich
from repetend.kit import counts
from repetend.kit.symbols import Look
from repetend.messages import say

from .drawing.cells import Focus, cell, digram, place, spelled, where

PROMPT = say(
    "Type some text in the box above, or open a file. An empty input has an empty grammar."
)
MAIN_EVENTS: tuple[type, ...] = (events.Made, events.Reused, events.Inlined, events.Overlapped)

Told = tuple[Focus, Rich]


def tell(look: Look, parser: Sequitur, event: Event) -> Told:
    match event:
        case events.Read(node):
            return Focus(node=node), _read(look, node)
        case events.LookedUp(pair, twin):
            focus = Focus(pair, twin, rule=_home(twin), entry="focus" if twin else "unread")
            return focus, _looked_up(look, pair, twin)
        case events.Made(rule, pair, twin):
            return Focus(pair, twin, rule=rule, entry="focus"), _made(look, event)
        case events.Reused(rule, pair):
            return Focus(pair, rule.guard.next, rule=rule, entry="focus"), say(
                "The twin {digram} is the whole body of rule {rule}, so that rule is reused and "
                "no new one is needed.",
                digram=digram(look, pair),
                rule=cell(look, rule),
            )
        case events.Replaced(node, rule):
            return Focus(node=node, rule=rule), _replaced(look, parser, node, rule)
        case events.Underused(node, rule, host):
            return Focus(node=node, rule=rule), say(
                "Rule {rule} is now used only once, inside rule {host}. A rule that is used once "
                "saves nothing, so it must go.",
                rule=cell(look, rule),
                host=cell(look, host),
            )
        case events.Inlined(rule, host):
            return Focus(rule=host), say(
                "The body of rule {rule} takes its place, and the rule is deleted. Rule {host} "
                "still spells {text}.",
                rule=cell(look, rule),
                host=cell(look, host),
                text=spelled(look, host, 24),
            )
    return _about_index(look, event)


def _home(node: Node | None) -> Rule | None:
    rule = place(node)[0] if node else None
    return rule if rule and rule.number else None


def _read(look: Look, node: Node) -> Rich:
    symbol = cell(look, node.symbol)
    if node.prev.is_guard:
        return say(
            "Read {symbol}, the first symbol of S. It has no neighbour to pair with yet.",
            symbol=symbol,
        )
    return say(
        "Read {symbol} and link it to the end of S. That forms the new digram {digram}.",
        symbol=symbol,
        digram=digram(look, node.prev),
    )


def _looked_up(look: Look, pair: Node, twin: Node | None) -> Rich:
    if twin is None:
        return say(
            "Look up {digram}. It is not in the index, so it is nowhere else in the grammar.",
            digram=digram(look, pair),
        )
    if twin is pair:  # only when a digram is checked twice
        return say(
            "Look up {digram} a second time. The index has it now, because the first look-up has "
            "just put it there.",
            digram=digram(look, pair),
        )
    if (rule := _home(pair)) and not rule.uses:  # only when a digram is checked too early
        return say(
            "Too early, look up the body of {rule}. The old {digram} is not yet replaced, so the "
            "index finds it, {place}.",
            rule=cell(look, rule),
            digram=digram(look, pair),
            place=where(look, twin),
        )
    return say(
        "Look up {digram}. It is already in the index: its twin is {place}. Can one rule stand "
        "for both?",
        digram=digram(look, pair),
        place=where(look, twin),
    )


def _made(look: Look, event: events.Made) -> Rich:
    """The first three cases arise only when a check is switched off."""
    twin, rule, body = event.twin, cell(look, event.rule), digram(look, event.pair)
    if twin.next is event.pair:
        return say(
            "The twins overlap, but that check is off. So make rule {rule} → {body} to stand for "
            "both.",
            rule=rule,
            body=body,
        )
    if (unused := _home(event.pair)) and not unused.uses:
        return say(
            "That looks like a new repeat. So make yet another rule, {rule} → {body}.",
            rule=rule,
            body=body,
        )
    if twin.prev.is_guard and twin.next.next.is_guard:
        return say(
            "The twin is a whole rule already, but that check is off. So make rule {rule} → "
            "{body} to stand for both.",
            rule=rule,
            body=body,
        )
    return say(
        "Yes: the twins do not overlap, and no rule has just this body. So make rule {rule} → "
        "{body} to stand for both.",
        rule=rule,
        body=body,
    )


def _replaced(look: Look, parser: Sequitur, node: Node, rule: Rule) -> Rich:
    if _is_doubled(parser):
        return say(
            "Rule {rule} takes the place of the second {digram} too. But the first took their "
            "shared symbol, so S now spells too much.",
            rule=cell(look, rule),
            digram=digram(look, rule.guard.next),
        )
    is_last = node.next is parser.start.guard
    return say(
        "Rule {rule} takes the place of {digram}, {place}. It spells the same text, and is now "
        "used {times}.",
        rule=cell(look, rule),
        digram=digram(look, rule.guard.next),
        place=say("at the end of S") if is_last else where(look, node),
        times=counts.times(rule.uses),
    )


def _is_doubled(parser: Sequitur) -> bool:
    """Only a run with no overlap check can spell more than it has read."""
    if not isinstance(parser, WithoutOverlapCheck):
        return False
    return sum(length(each.symbol) for each in parser.start) > parser.start.length


def _about_index(look: Look, event: Event) -> Told:
    match event:
        case events.Indexed(pair):
            return Focus(pair, entry="good"), say(
                "Add {digram} to the index, so that a later repeat of it will be found at once.",
                digram=digram(look, pair),
            )
        case events.Joined(pair):
            return Focus(pair, rule=_home(pair), entry="good"), say(
                "Inlining made {digram} neighbours, so the index gains them.",
                digram=digram(look, pair),
            )
        case events.Overlapped(pair, twin):
            return Focus(pair, twin, entry="focus"), say(
                "The two {digram} share their middle {symbol}. Replacing one would destroy the "
                "other, so both are left alone.",
                digram=digram(look, pair),
                symbol=cell(look, pair.symbol),
            )
        case events.Unindexed(pair):
            return Focus(pair, rule=_home(pair), entry="gone"), say(
                "The digram {digram}, {place}, is about to lose a symbol, so it leaves the index.",
                digram=digram(look, pair),
                place=where(look, pair),
            )
        case events.Inherited(pair):
            return Focus(pair, entry="good"), say(
                "That {digram} overlapped another, which survives. The survivor takes the entry, "
                "or a later repeat would be missed.",
                digram=digram(look, pair),
            )
        case events.Shifted(pair):
            return Focus(pair, entry="focus"), say(
                "The entry for {digram} moves to the later of two that overlap. Either would do, "
                "but Sequitur's inventors chose this one.",
                digram=digram(look, pair),
            )
    raise TypeError(event)
