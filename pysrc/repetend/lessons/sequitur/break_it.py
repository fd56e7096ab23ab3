"""The chapter in which one of Sequitur's checks is switched off."""

from ...algorithms.sequitur import broken
from ...algorithms.sequitur.broken import Harm
from ...algorithms.sequitur.events import Event
from ...algorithms.sequitur.grammar import expansion
from ...algorithms.sequitur.parser import Sequitur
from ...algorithms.work import Work, finish
from ...frames import Cell, Link, Rich, Scene
from ..kit.options import Choice
from ..kit.prose import counted
from ..kit.view import View
from .cells import Focus, cell
from .examples import BREAKING_EXAMPLES
from .parse import PROMPT, Parse
from .tables import grammar_size

VARIANTS = {
    "utility": ("rule utility", broken.WithoutUtility),
    "overlap": ("the overlap check", broken.WithoutOverlapCheck),
    "whole-rule": ("the whole-rule check", broken.WithoutWholeRuleCheck),
}
WITHOUT = Choice(
    "without",
    "Switch off",
    "the check that the Break it chapter switches off",
    tuple((value, label) for value, (label, _) in VARIANTS.items()),
    default="utility",
)


class BreakIt(Parse):
    name = "break"
    title = "Break it"
    why = (
        "Without rule utility the grammar still spells the input, but every rule has two "
        "symbols, and a long phrase needs a chain of rules that are each used once.",
        "Without the overlap check, aaa is taken for aa twice. Two rules of two symbols then "
        "stand where three symbols were, and the grammar spells the wrong text.",
        "Without the whole-rule check, a rule's entire body is replaced by a new rule. The old "
        "rule is left as a second name for the new one, which hides later repeats.",
    )
    main_events = (*Parse.main_events, Harm)
    asked_events = ()
    options = (WITHOUT,)
    examples = BREAKING_EXAMPLES
    limit = 2000  # The audit reads the whole grammar after every symbol.

    def prepare(self) -> None:
        self.check, variant = VARIANTS[self.settings[WITHOUT]]
        self.parser = variant()

    def opening(self, view: View) -> Scene:
        sentence = f"This run has {self.check} switched off. Step on, and watch for the harm."
        return self.draw(("read", Focus(), sentence if self.text else PROMPT), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        if not isinstance(event, Harm):
            return super().scene(event, view)
        line = {"wrong text": "overlap", "used once": "underused", "one symbol": "reuse"}
        told = line[event.kind], Focus(rule=event.rule), ("Here it goes wrong. ", self.harm(event))
        return self.draw(told, event, view)

    def harm(self, event: Harm) -> Rich:
        rule = cell(self.look, event.rule)
        if event.kind == "used once":
            return (
                "Rule ",
                rule,
                " is used only once and stays. It costs a symbol and saves none.",
            )
        if event.kind == "one symbol":
            body = cell(self.look, event.rule.guard.next.symbol)
            return ("Rule ", rule, " is now only another name for ", body, ". It saves nothing.")
        wrong, right = list(expansion(event.rule)), self.text[: event.rule.length]
        start = max(0, len(right) - (4 if self.look.unit == "words" else 12))
        spelled, read = (
            Cell("…" * (start > 0) + self.look.join(map(self.look.glyph, text[start:])), "pattern")
            for text in (wrong, right)
        )
        return ("The shared symbol was replaced twice, so S spells ", spelled, ", not ", read, ".")

    def shortcut(self) -> Work[Sequitur]:
        """Run to the end, noting on the way the step at which harm is first seen."""
        for step, event in enumerate(self.steps(), 1):
            assert isinstance(self.parser, broken.Audited)
            if isinstance(event, Harm):
                self.parser.first_harm = self.parser.first_harm or step
            yield self.progress()
        return self.parser

    def outcome(self) -> Rich:
        parser = self.parser
        assert isinstance(parser, broken.Audited)
        if not parser.first_harm:
            example = next(
                item for item in self.examples if item.options["without"] == self.settings[WITHOUT]
            )
            link = Link("Try one that needs it", {"text": example.text, "words": "", "bytes": ""})
            return (f"Nothing went wrong: this input never needed {self.check}. ", link, ".")
        step = Link(f"step {parser.first_harm:,}", {"step": str(parser.first_harm)})
        first = (f"Without {self.check}, the run went wrong at ", step)
        if parser.start in parser.harmed:
            return (first, ". It stopped there, because the grammar no longer spells the input.")
        sound = finish(Sequitur().parse(self.text))
        return (first, f". It ends with {_size(parser)}, where Sequitur has {_size(sound)}.")


def _size(parser: Sequitur) -> str:
    return f"{counted(len(parser.rules), 'rule')} and {counted(grammar_size(parser), 'symbol')}"
