"""The two promises, and whether they hold at this step."""

from ...algorithms.sequitur.events import Event, Inlined, Replaced
from ...algorithms.sequitur.grammar import Node
from ...algorithms.sequitur.parser import Sequitur
from ...frames import Note, Notes
from ..kit.symbols import Look
from .cells import cell, digram


def invariants(look: Look, parser: Sequitur, event: Event | None) -> Notes:
    return Notes(
        title="Invariants", notes=[_uniqueness(look, parser, event), _utility(look, parser, event)]
    )


def repeated_pair(parser: Sequitur) -> Node | None:
    """Only the last digram of S can be a repeat, so there is no need to scan the grammar."""
    pair = parser.start.guard.prev.prev
    twin = parser.index.get(pair.digram()) if pair.starts_digram() else None
    return pair if twin and twin not in (pair.prev, pair) else None


def _uniqueness(look: Look, parser: Sequitur, event: Event | None) -> Note:
    if pair := repeated_pair(parser):
        return Note(("Digram uniqueness: ", digram(look, pair), " occurs twice"), "bad")
    mended = isinstance(event, Replaced)
    return Note(f"Digram uniqueness: {'mended' if mended else 'no digram repeats'}", "good")


def _utility(look: Look, parser: Sequitur, event: Event | None) -> Note:
    underused = [rule for rule in parser.rules.values() if rule.uses < 2]
    if not underused:
        mended = isinstance(event, Inlined)
        return Note(f"Rule utility: {'mended' if mended else 'all are used twice or more'}", "good")
    name = cell(look, underused[0])
    if underused[0].number == parser.rules_made:
        return Note(("Rule utility: ", name, " is being put in place"))
    return Note(("Rule utility: ", name, " is used only once"), "bad")
