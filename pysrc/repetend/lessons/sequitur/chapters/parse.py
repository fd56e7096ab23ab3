"""The chapter in which Sequitur runs as its authors meant it to."""

from functools import partial

from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.events import Event
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.engines.sequitur.finished import finished_parser
from repetend.engines.work import Metered, Work
from repetend.frames import Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.report import Report
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import grammar_scene
from ..drawing.cells import LOCALS, described
from ..drawing.tables import grammar_size
from ..narration import MAIN_EVENTS, PROMPT, tell
from ..questions.moment import moment_of
from ..questions.next_s import Decision, next_s
from ..questions.rules import uses_afterwards
from ..questions.twin import twin_of_digram
from ..report import as_narrated


class Parse(Chapter[Event, Sequitur]):
    name = "parse"
    title = say("Build a grammar")
    about = (
        say(
            "How can one pass over a text find its repeated phrases, such as the words of a book "
            "or the themes of a tune? Watch the digram at the end of S. When it has a twin, the "
            "two become one rule. Choose “Main events”, beside Play, to skip the upkeep of the "
            "index."
        ),
        say(
            "In the code, a body is a ring of nodes, one for each symbol. One extra node, the "
            "guard, marks where the ring begins and ends."
        ),
    )
    why = (
        say(
            "Each edit swaps two symbols for a rule that spells them, or a rule for its body. So "
            "S always spells the input read so far."
        ),
        say(
            "Any repeated phrase begins with a repeated digram. Digram uniqueness turns that into "
            "a rule, and rule utility lets the rule grow, one symbol at a time."
        ),
        say(
            "The index finds a twin in one look-up. Every change either shrinks the grammar or "
            "takes symbols out of S, and only reading adds any. So the work grows in step with "
            "the text: twice the text takes about twice the time."
        ),
    )
    main_events = MAIN_EVENTS
    asked_events = (events.LookedUp, events.Made, events.Reused, events.Overlapped)
    shown_locals = LOCALS

    def prepare(self) -> None:
        self.parser = Sequitur()

    def algorithm(self) -> Algorithm[Event]:
        return partial(self.parser.parse, self.text)

    def landmark(self, event: Event) -> int | None:
        return self.position(event) if isinstance(event, events.Read) else None

    def steps_from(self, position: int) -> Metered[Event, Sequitur]:
        self.parser = yield from finished_parser(self.text[:position])
        return (yield from self.parser.parse(self.text[position:]))

    def shortcut(self) -> Work[Sequitur]:
        return finished_parser(self.text)

    def makes(self, event: Event, key: str) -> bool:
        return isinstance(event, events.Made) and str(event.rule.number) == key

    def position(self, event: Event) -> int:
        return self.parser.start.length - 1

    def progress(self) -> float:
        return self.parser.start.length / max(1, len(self.text))

    def describe(self, value: object) -> Rich | None:
        return described(self.look, value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "Sequitur will read {symbols}, one at a time, into a rule called S. Whenever a pair "
            "of neighbours repeats, it gives that pair a rule of its own.",
            symbols=counts.symbols(len(self.text)),
        )
        return grammar_scene(
            self.look, self.text, self.parser, sentence if self.text else PROMPT, view
        )

    def scene(self, event: Event, view: View) -> Scene:
        focus, sentence = tell(self.look, self.parser, event)
        return grammar_scene(self.look, self.text, self.parser, sentence, view, focus, event)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, events.LookedUp | Decision)
        if event.pair.next.next is not self.parser.start.guard:
            return None
        twin = event.rule.guard.next if isinstance(event, events.Reused) else event.twin
        now = moment_of(self.look, self.text, self.parser, event.pair, twin)
        if not now or now.is_growing:
            return None
        if isinstance(event, events.LookedUp):
            return twin_of_digram(now)
        if isinstance(event, events.Made):
            return uses_afterwards(now, event.rule.number) or next_s(now, event, event.rule.number)
        return next_s(now, event, self.parser.rules_made + 1)

    def ending(self, parser: Sequitur, view: View) -> Scene:
        sentence = passage(
            say_n(
                "Done. S and {n} other rule spell all {read} symbols, and the size of the grammar "
                "is "
                "{size}.",
                "Done. S and {n} other rules spell all {read} symbols, and the size of the "
                "grammar is "
                "{size}.",
                len(parser.rules),
                read=len(self.text),
                size=grammar_size(parser),
            ),
            say(
                "No digram occurs twice without overlapping, and every rule is used at least twice."
            ),
        )
        if not parser.rules:
            sentence = say(
                "Done. No digram occurs twice without overlapping, so S is the input itself."
            )
        return grammar_scene(self.look, self.text, parser, sentence if self.text else PROMPT, view)

    def report(self, parser: Sequitur) -> Report:
        caveat = say(
            "The steps number the rules as they are made, and the JSON numbers them as they "
            "appear in the grammar."
        )
        return as_narrated(self.input, parser, caveat)
