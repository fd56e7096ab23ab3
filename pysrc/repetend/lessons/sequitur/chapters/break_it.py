"""The chapter in which one of Sequitur's checks is switched off."""

import random
from dataclasses import dataclass
from functools import partial

from repetend.algorithms.sequitur import broken, events
from repetend.algorithms.sequitur.broken import Audited, Harm
from repetend.algorithms.sequitur.events import Event
from repetend.algorithms.sequitur.grammar import expansion
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.engines.work import Work
from repetend.frames import Cell, Link, Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.report import Report
from repetend.kit.view import View, watching
from repetend.messages import passage, say, say_n

from ..drawing import grammar_scene
from ..drawing.cells import LOCALS, Focus, cell, described
from ..drawing.tables import grammar_size
from ..examples import BREAKING_EXAMPLES, invent_broken
from ..narration import MAIN_EVENTS, PROMPT, tell
from ..options import CHECKS, WITHOUT
from ..questions.moment import moment_of
from ..questions.next_s import spoilt_text
from ..questions.rules import left_with_one_symbol, left_with_one_use
from ..questions.twin import found_again, found_too_early, twin_of_digram
from ..report import as_narrated

VARIANTS = {
    "utility": broken.WithoutUtility,
    "overlap": broken.WithoutOverlapCheck,
    "whole-rule": broken.WithoutWholeRuleCheck,
    "early-ban": broken.CheckingEarly,
    "twice-ban": broken.CheckingTwice,
}
STOPPED = {
    "early-ban": say("Left alone, it would have gone on making rules for ever."),
    "twice-ban": say("It stopped there, because a digram was taken for a repeat of itself."),
}


@dataclass(frozen=True)
class Outcome:
    parser: Audited
    first_harm: int  # the step, or 0 if there was none


class BreakIt(Chapter[Event, Outcome]):
    name = "break"
    title = say("Break it")
    about = (
        say("Is each of Sequitur's checks really needed? Switch one off, and see what goes wrong."),
        say(
            "Until that check is needed, the run is the usual one, so the first step offers to "
            "skip "
            "ahead. A line of the code that no longer does its job is struck out."
        ),
    )
    why = (
        say(
            "Without rule utility the grammar still spells the input, but every rule has two "
            "symbols, and a long phrase needs a chain of rules that are each used once."
        ),
        say(
            "Without the overlap check, aaa is taken for aa twice. Two rules of two symbols then "
            "stand where three symbols were, and the grammar spells the wrong text."
        ),
        say(
            "Without the whole-rule check, a rule's entire body is replaced by a new rule. The "
            "old rule is left as a second name for the new one, which hides later repeats."
        ),
        say(
            "A new rule's body is a new digram too. If it is looked up before the two old copies "
            "are replaced, it finds one of them. That makes another rule, and so on for ever."
        ),
        say(
            "When two uses of a new rule stand side by side, both have the same new digram as a "
            "neighbour. The first look-up puts it in the index, and a second would find it there "
            "and take it for a repeat."
        ),
    )
    main_events = (*MAIN_EVENTS, Harm)
    asked_events = (events.LookedUp, events.Made)
    inputs_to_try = 1  # More would favour the checks that have the most kinds of question.
    options = (WITHOUT,)
    examples = BREAKING_EXAMPLES
    leading_examples = (BREAKING_EXAMPLES[1],)  # It goes wrong soonest.
    shown_locals = LOCALS
    limit = 2000  # The audit reads the whole grammar after every symbol.

    @classmethod
    def invent(cls, dice: random.Random, /) -> Example:
        return invent_broken(dice)

    def prepare(self) -> None:
        self.without = self.settings[WITHOUT]
        self.parser = VARIANTS[self.without]()

    def algorithm(self) -> Algorithm[Event]:
        return partial(self.parser.parse, self.text)

    def makes(self, event: Event, key: str) -> bool:
        if key == "difference":
            return isinstance(event, Harm) or self.needs_the_check(event)
        return isinstance(event, events.Made) and str(event.rule.number) == key

    def needs_the_check(self, event: Event) -> bool:
        """Whether this is a look-up at which the run parts from a sound one."""
        if not (isinstance(event, events.LookedUp) and event.twin):
            return False
        overlaps = Sequitur.overlap(self.parser, event.pair, event.twin)
        return {
            "overlap": overlaps,
            "whole-rule": bool(Sequitur.whole_rule(self.parser, event.twin)),
            "early-ban": not overlaps,
            "twice-ban": event.twin is event.pair,
        }.get(self.without, False)

    def position(self, event: Event) -> int:
        return self.parser.start.length - 1

    def progress(self) -> float:
        return self.parser.start.length / max(1, len(self.text))

    def shortcut(self) -> Work[Outcome]:
        first_harm = 0
        for step, event in enumerate(self.steps(), 1):
            if isinstance(event, Harm) and not first_harm:
                first_harm = step
            yield self.progress()
        return Outcome(self.parser, first_harm)

    def describe(self, value: object) -> Rich | None:
        return described(self.look, value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        skip = Link(say("skip to where that first matters"), watching("difference"))
        sentence = say(
            "This run has {check} switched off. Step on, or {skip}.",
            check=CHECKS[self.without],
            skip=skip,
        )
        return grammar_scene(
            self.look, self.text, self.parser, sentence if self.text else PROMPT, view
        )

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Harm):
            focus, sentence = (
                Focus(rule=event.rule),
                passage(say("Here it goes wrong."), self.harm(event)),
            )
        else:
            focus, sentence = tell(self.look, self.parser, event)
        return grammar_scene(self.look, self.text, self.parser, sentence, view, focus, event)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, events.LookedUp | events.Made)
        if isinstance(event, events.LookedUp) and not self.needs_the_check(event):
            return None
        if not (now := moment_of(self.look, self.text, self.parser, event.pair, event.twin)):
            return None
        if isinstance(event, events.LookedUp):
            asks = {"early-ban": found_too_early, "twice-ban": found_again}
            return asks.get(self.without, twin_of_digram)(now)
        foresee = {
            "utility": left_with_one_use,
            "whole-rule": left_with_one_symbol,
            "overlap": spoilt_text,
        }.get(self.without)
        return foresee(now, event.rule.number) if foresee else None

    def harm(self, event: Harm) -> Rich:
        rule = cell(self.look, event.rule)
        if isinstance(event, broken.Endless):
            return say(
                "Each new rule sets off another, and nothing is ever replaced. We stop the run at "
                "rule {rule}.",
                rule=rule,
            )
        if isinstance(event, broken.OwnTwin):
            return say(
                "The digram occurs only once, but it is taken for its own twin. Replacing “both” "
                "would wreck S, so we stop the run."
            )
        if isinstance(event, broken.UsedOnce):
            return say(
                "Rule {rule} is used only once and stays. It costs a symbol and saves none.",
                rule=rule,
            )
        if isinstance(event, broken.OneSymbol):
            body = cell(self.look, event.rule.guard.next.symbol)
            return say(
                "Rule {rule} is now only another name for {body}. It saves nothing.",
                rule=rule,
                body=body,
            )
        wrong, right = list(expansion(event.rule)), self.text[: event.rule.length]
        start = max(0, len(right) - (4 if self.look.unit == "words" else 12))
        spelled, read = (
            Cell(
                ("…" if start else "") + self.look.join(map(self.look.glyph, text[start:])),
                "pattern",
            )
            for text in (wrong, right)
        )
        return say(
            "The shared symbol was replaced twice, so S spells {spelled}, not {read}.",
            spelled=spelled,
            read=read,
        )

    def ending(self, outcome: Outcome, view: View) -> Scene:
        sentence = self.harm_done(outcome) if outcome.first_harm else self.no_harm()
        return grammar_scene(self.look, self.text, outcome.parser, sentence, view)

    def no_harm(self) -> Rich:
        example = next(item for item in self.examples if item.options["without"] == self.without)
        opens = {"text": example.text, "words": "", "bytes": ""}
        offer = Link(say("Try one that needs it"), opens)
        return say(
            "Nothing went wrong: this input never needed {check}. {offer}.",
            check=CHECKS[self.without],
            offer=offer,
        )

    def harm_done(self, outcome: Outcome) -> Rich:
        parser, number = outcome.parser, outcome.first_harm
        step = Link(say("step {number}", number=number), {"step": str(number)})
        first = say(
            "Without {check}, the harm was found at {step}.",
            check=CHECKS[self.without],
            step=step,
        )
        if parser.start in parser.harmed:
            misspelt = say("It stopped there, because the grammar no longer spells the input.")
            return passage(first, STOPPED.get(self.without, misspelt))
        sound = result_of(Sequitur().parse(self.text))
        sizes = say(
            "It ends with {size}, where Sequitur has {sound}.",
            size=_size(parser),
            sound=_size(sound),
        )
        return passage(first, sizes)

    def report(self, outcome: Outcome) -> Report:
        caveat = say(
            "The steps have a check switched off, but the JSON has Sequitur's own grammar."
        )
        return as_narrated(self.input, outcome.parser, caveat)


def _size(parser: Sequitur) -> str:
    symbols = counts.symbols(grammar_size(parser))
    return say_n(
        "{n} rule and {symbols}", "{n} rules and {symbols}", len(parser.rules), symbols=symbols
    )
