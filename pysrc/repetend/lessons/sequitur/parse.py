"""The chapter in which Sequitur runs as its authors meant it to."""

from dataclasses import replace
from typing import ClassVar

from ...algorithms.sequitur import events
from ...algorithms.sequitur.events import Event
from ...algorithms.sequitur.grammar import Node, Rule
from ...algorithms.sequitur.parser import Sequitur
from ...algorithms.work import Steps
from ...frames import Question, Rich, Scene
from ..kit.lesson import Chapter
from ..kit.prose import counted
from ..kit.view import View
from .cells import Focus, cell, digram
from .hierarchy import hierarchy
from .invariants import invariants
from .narration import tell
from .questions import fate_of_digram, uses_afterwards
from .tables import grammar_size, grammar_table, index_table

PROMPT = "Type some text in the box above, or open a file. An empty input has an empty grammar."


class Parse(Chapter[Event, Sequitur]):
    name = "parse"
    title = "Build a grammar"
    pseudocode = {
        "read": "Read a symbol and link it to the end of S",
        "look": "Look up each new digram in the index:",
        "add": "  not there: add it",
        "overlap": "  overlaps its twin: leave it",
        "reuse": "  twin is a whole rule: reuse that rule",
        "make": "  otherwise: make a rule for both",
        "forget": "To replace, first unindex what will be cut,",
        "replace": "  then put the rule in the digram's place",
        "underused": "When a rule is used only once:",
        "inline": "  put its body in its place",
        "done": "S and its rules are the grammar",
    }
    why = (
        "Each edit swaps two symbols for a rule that spells them, or a rule for its body. "
        "So S always spells the input read so far.",
        "Any repeated phrase begins with a repeated digram. Digram uniqueness turns that into "
        "a rule, and rule utility lets the rule grow, one symbol at a time.",
        "The index finds a twin in constant time. Reusing or inlining a rule shrinks the grammar, "
        "and making one takes symbols out of S, so the edits cannot outnumber the symbols read "
        "by more than a constant factor. The whole run takes linear time.",
    )
    main_events: ClassVar[tuple[type, ...]] = (
        events.Made,
        events.Reused,
        events.Inlined,
        events.Overlapped,
    )
    asked_events: ClassVar[tuple[type, ...]] = (events.LookedUp, events.Made)
    shown_locals = ("symbol", "last", "pair", "twin", "rule", "host")

    def prepare(self) -> None:
        self.parser = Sequitur()

    def steps(self) -> Steps[Event, Sequitur]:
        return self.parser.parse(self.text)

    def progress(self) -> float:
        return self.parser.start.length / max(1, len(self.text))

    def describe(self, value: object) -> Rich | None:
        if isinstance(value, Node):
            return (
                digram(self.look, value) if value.starts_digram() else self.describe(value.symbol)
            )
        return cell(self.look, value) if isinstance(value, Rule) else super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = (
            f"Sequitur will read {counted(len(self.text), 'symbol')}, one at a time, into a rule "
            "called S. Whenever a pair of neighbours repeats, it gives that pair a rule of its own."
        )
        return self.draw(("read", Focus(), sentence if self.text else PROMPT), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        return self.draw(tell(self.look, event), event, view)

    def question(self, event: Event) -> Question | None:
        def draw(focus: Focus, sentence: Rich) -> Scene:
            return replace(self.draw(("look", focus, sentence), None, View()), status=None)

        if isinstance(event, events.LookedUp):
            return fate_of_digram(self.look, self.parser, event, draw)
        assert isinstance(event, events.Made)
        return uses_afterwards(self.look, event, draw)

    def ending(self, result: Sequitur, view: View) -> Scene:
        self.parser = result
        return self.draw(("done", Focus(), self.outcome()), None, view)

    def outcome(self) -> Rich:
        if not self.text:
            return PROMPT
        if not self.parser.rules:
            return "Done. No digram occurs twice without overlapping, so S is the input itself."
        return (
            f"Done. S and {counted(len(self.parser.rules), 'other rule')} spell all "
            f"{len(self.text):,} input symbols with {grammar_size(self.parser):,} of their own. "
            "No digram repeats, and every rule is used at least twice."
        )

    def draw(self, told: tuple[str, Focus, Rich], event: Event | None, view: View) -> Scene:
        line, focus, sentence = told
        look, parser = self.look, self.parser
        return Scene(
            sentence,
            line,
            [
                hierarchy(look, self.text, parser.start, focus, view, parser.start.length),
                grammar_table(look, parser, focus, view),
                index_table(look, parser, focus, view),
            ],
            invariants(look, parser, event),
        )
