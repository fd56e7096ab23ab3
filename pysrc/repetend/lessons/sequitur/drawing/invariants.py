"""The two promises, and whether they hold at this step."""

from repetend.algorithms.sequitur.broken import Audited
from repetend.algorithms.sequitur.events import Event, Inlined, Replaced
from repetend.algorithms.sequitur.grammar import Node
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Note, Notes
from repetend.kit.symbols import Look
from repetend.messages import say

from .cells import cell, digram


def invariants(look: Look, parser: Sequitur, event: Event | None) -> Notes:
    notes = [_uniqueness(look, parser, event), _utility(look, parser, event)]
    if isinstance(parser, Audited) and parser.start in parser.harmed:
        notes.append(Note(say("Worse: S no longer spells the input"), "bad"))
    return Notes(title=say("The two promises"), notes=notes)


def repeated_pair(parser: Sequitur) -> Node | None:
    """Only the last digram of S can be a repeat, so there is no need to scan the grammar."""
    pair = parser.start.guard.prev.prev
    twin = parser.index.get(pair.digram()) if pair.starts_digram() else None
    return pair if twin and twin not in (pair.prev, pair) else None


def _uniqueness(look: Look, parser: Sequitur, event: Event | None) -> Note:
    if pair := repeated_pair(parser):
        return Note(
            say("Digram uniqueness: {digram} occurs twice", digram=digram(look, pair)), "bad"
        )
    if isinstance(event, Replaced):
        return Note(say("Digram uniqueness: mended"), "good")
    return Note(say("Digram uniqueness: holds"), "good")


def _utility(look: Look, parser: Sequitur, event: Event | None) -> Note:
    underused = [rule for rule in parser.rules.values() if rule.uses < 2]
    if not underused:
        if isinstance(event, Inlined):
            return Note(say("Rule utility: mended"), "good")
        return Note(say("Rule utility: all are used twice or more"), "good")
    name = cell(look, underused[0])
    if underused[0].number == parser.rules_made:
        return Note(say("Rule utility: {rule} is being put in place", rule=name))
    if not underused[0].uses:
        return Note(say("Rule utility: {rule} is not used at all", rule=name), "bad")
    return Note(say("Rule utility: {rule} is used only once", rule=name), "bad")
