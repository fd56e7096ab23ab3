"""For each event: its line of pseudocode, what to point at, and the sentence."""

from ...algorithms.sequitur import events
from ...algorithms.sequitur.events import Event
from ...algorithms.sequitur.grammar import Node, Rule
from ...frames import Rich
from ..kit.prose import times
from ..kit.symbols import Look
from .cells import Focus, cell, digram, place, spelled, where

Told = tuple[str, Focus, Rich]


def tell(look: Look, event: Event) -> Told:
    match event:
        case events.Read(node):
            return "read", Focus(node=node), _read(look, node)
        case events.LookedUp(pair, twin):
            focus = Focus(pair, twin, rule=_home(twin), entry="focus" if twin else "unread")
            return "look", focus, _looked_up(look, pair, twin)
        case events.Made() | events.Reused() | events.Replaced():
            return _about_uniqueness(look, event)
        case events.Underused() | events.Inlined():
            return _about_utility(look, event)
    return _about_index(look, event)


def _home(node: Node | None) -> Rule | None:
    rule = place(node)[0] if node else None
    return rule if rule and rule.number else None


def _read(look: Look, node: Node) -> Rich:
    symbol = cell(look, node.symbol)
    if node.prev.is_guard:
        return ("Read ", symbol, ", the first symbol of S. It has no neighbour to pair with yet.")
    new = digram(look, node.prev)
    return ("Read ", symbol, " and link it to the end of S. That forms the new digram ", new, ".")


def _looked_up(look: Look, pair: Node, twin: Node | None) -> Rich:
    shown = digram(look, pair)
    if twin is None:
        return (
            "Look up ",
            shown,
            ". It is not in the index, so it is nowhere else in the grammar.",
        )
    found = ("Look up ", shown, ". It is already in the index: its twin is ", where(look, twin))
    return (found, ". Can one rule stand for both?")


def _about_index(look: Look, event: Event) -> Told:
    sentence: Rich
    match event:
        case events.Indexed(pair, after_inlining=False):
            sentence = ("Add ", digram(look, pair), " to the index, so a repeat is found at once.")
            return "add", Focus(pair, entry="good"), sentence
        case events.Indexed(pair):
            sentence = (
                "Inlining made ",
                digram(look, pair),
                " neighbours, so the index gains them.",
            )
            return "inline", Focus(pair, rule=_home(pair), entry="good"), sentence
        case events.Overlapped(pair, twin):
            shared = (
                "The two ",
                digram(look, pair),
                " share their middle ",
                cell(look, pair.symbol),
            )
            sentence = (shared, ". Replacing one would destroy the other, so both are left alone.")
            return "overlap", Focus(pair, twin, entry="focus"), sentence
        case events.Unindexed(pair):
            cut = ("The digram ", digram(look, pair), " ", where(look, pair))
            sentence = (cut, " is about to lose a symbol, so it leaves the index.")
            return "forget", Focus(pair, rule=_home(pair), entry="gone"), sentence
        case events.Inherited(pair):
            other = ("That ", digram(look, pair), " overlapped another, which survives")
            sentence = (other, ". The survivor takes the entry, or a later repeat would be missed.")
            return "forget", Focus(pair, entry="good"), sentence
        case events.Shifted(pair):
            moved = (
                "The entry for ",
                digram(look, pair),
                " moves to the later of two that overlap",
            )
            sentence = (moved, ". Either would do, and the authors' program picks this one here.")
            return "forget", Focus(pair, entry="focus"), sentence
    raise TypeError(event)


def _about_uniqueness(look: Look, event: events.Made | events.Reused | events.Replaced) -> Told:
    sentence: Rich
    match event:
        case events.Made(rule, pair, twin):
            made = ("make rule ", cell(look, rule), " → ", digram(look, pair))
            sentence = (_why_made(pair, twin), made, " to stand for both.")
            return "make", Focus(pair, twin, rule=rule, entry="focus"), sentence
        case events.Reused(rule, pair):
            whole = (
                "The twin ",
                digram(look, pair),
                " is the whole body of rule ",
                cell(look, rule),
            )
            sentence = (whole, ", so that rule is reused and no new one is needed.")
            return "reuse", Focus(pair, rule.guard.next, rule=rule, entry="focus"), sentence
        case events.Replaced(node):
            used = node.symbol
            assert isinstance(used, Rule)
            at = "at the end of S" if node.next.is_guard and not _home(node) else where(look, node)
            swap = (
                cell(look, used),
                " takes the place of ",
                digram(look, used.guard.next),
                " ",
                at,
            )
            sentence = (
                "Rule ",
                swap,
                f". It spells the same text, and is now used {times(used.uses)}.",
            )
            return "replace", Focus(node=node, rule=used), sentence


def _why_made(pair: Node, twin: Node) -> str:
    """The last two cases arise only when a check is switched off."""
    if twin.next is pair:
        return "The twins overlap, but that check is off. So "
    if twin.prev.is_guard and twin.next.next.is_guard:
        return "The twin is a whole rule already, but that check is off. So "
    return "Yes: the twins do not overlap, and no rule has just this body. So "


def _about_utility(look: Look, event: events.Underused | events.Inlined) -> Told:
    rule, host = cell(look, event.rule), cell(look, event.host)
    sentence: Rich
    if isinstance(event, events.Underused):
        once = ("Rule ", rule, " is now used only once, inside rule ", host)
        sentence = (once, ". A rule that is used once saves nothing, so it must go.")
        return "underused", Focus(node=event.node, rule=event.rule), sentence
    gone = ("The body of rule ", rule, " takes its place, and the rule is deleted. Rule ", host)
    sentence = (gone, " is longer now, and still spells ", spelled(look, event.host, 24), ".")
    return "inline", Focus(rule=event.host), sentence
