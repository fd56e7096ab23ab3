"""The chapter that grows maximal motifs from cells."""

from collections import Counter
from dataclasses import replace
from functools import partial

from repetend.algorithms.extensible.cells import collect
from repetend.algorithms.extensible.miner import (
    CutOnLeft,
    Event,
    Found,
    GrowsLeft,
    Loose,
    mine,
)
from repetend.algorithms.extensible.patterns import Pattern
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.extensible.ranking import shares_letters
from repetend.engines.extensible.search import Mined, is_small, mine_fast
from repetend.engines.work import Metered
from repetend.frames import Note, Notes, Question, Rich, Row, Scene, Table, Tape
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.extensible import named
from repetend.kit.view import View, select
from repetend.messages import passage, say, say_n

from ..drawing.occurrences import Group, at_spans, spans_in_words
from ..drawing.tree import SearchTree
from ..examples import CUTS_FIRST, EIGHT_LETTERS
from ..narration import TOO_SHORT, arrival, checks, first_shares_letters, outcome, verdict
from ..options import BUDGET, RULES, rules_for
from ..questions.board import Board
from ..questions.grow import about_pattern, case_of

ROWS = 5
ASKED_EVERY = 4  # Of the patterns that fare alike, Predict asks about one in so many.
SHORT, FEW_CELLS, FEW_SPANS = 60, 18, 3  # Past these, a picture leaves out its extras.


class Grow(Chapter[Event, Mined]):
    name = "grow"
    title = say("Growing motifs")
    about = (
        say(
            "How do cells grow into motifs, and when is a pattern not worth growing? At each "
            "step, decide before you read: is it under the quorum, can it be tightened or filled, "
            "or does it extend left with no two starts meeting? Any yes cuts its branch."
        ),
    )
    why = (
        say(
            "Two patterns join when the last letter of one is the first of the other. An "
            "occurrence survives if the cell starts exactly where it ends."
        ),
        say(
            "A motif is maximal if it cannot be made more specific for free: by tightening a dash "
            "to don't cares, by filling a letter into a gap, or by extending an end."
        ),
        say(
            "A pattern that can be tightened or filled passes that on to all that begin with it, "
            "so the whole branch is cut."
        ),
        say(
            "So does one that extends on the left, but only if no two of its starts meet in one "
            "new start. If two do, a join may keep just those. Its extension is then under the "
            "quorum, and the join can be maximal."
        ),
        say(
            "A dash can bring several occurrences to the same place. So a cell that was too rare "
            "to begin a motif may still continue one."
        ),
        say(
            "With Apart, only occurrences that do not overlap count. No branch is then cut on the "
            "left, because a join can use up the room that an extension there needs."
        ),
    )
    main_events = (Found,)
    asked_events = (Event,)
    options = RULES
    quiet_options = (BUDGET,)
    examples = CUTS_FIRST
    leading_examples = (
        replace(
            EIGHT_LETTERS,
            watch=say(
                "The five cells of the first chapter grow into two maximal motifs. Each kind "
                "of cut comes up."
            ),
        ),
    )
    shown_locals = ("pattern", "better")

    def prepare(self) -> None:
        self.rules = rules_for(self.input, self.settings)
        self.budget = Budget(self.settings[BUDGET])
        self.matcher = Matcher(self.text, self.rules)
        self.tree = SearchTree()
        self.found: list[Pattern] = []
        self.board = Board(self.look, self.text, self.matcher)
        self.cases_met: Counter[str] = Counter()

    def algorithm(self) -> Algorithm[Event]:
        return partial(mine, self.text, self.rules)

    def steps(self) -> Metered[Event, Mined]:
        if is_small(self.text, self.rules, self.settings[BUDGET]):
            return Mined((yield from mine(self.text, self.rules)), complete=True)
        return (yield from mine_fast(self.text, self.rules, self.budget))

    def follow(self, event: Event) -> None:
        self.tree.add(event)
        self.cases_met[case_of(event)] += 1
        if isinstance(event, Found):
            self.found.append(event.pattern)

    def makes(self, event: Event, key: str) -> bool:
        """A motif's key is its place in the order of finding."""
        return isinstance(event, Found) and key == str(len(self.found) - 1)

    def progress(self) -> float:
        return self.budget.share

    def describe(self, value: object) -> Rich | None:
        return named(self.look, value) if isinstance(value, Pattern) else None

    def opening(self, view: View) -> Scene:
        sentence = say(
            "Cells that share an end letter join into longer patterns. The search keeps the "
            "maximal ones, which cannot be made more specific without changing their occurrences."
        )
        scene = self.draw(sentence if self.text[1:] else TOO_SHORT, None, view)
        cells = result_of(collect(self.text, self.rules)) if len(self.text) <= SHORT else {}
        if not 0 < len(cells) <= FEW_CELLS:
            return scene
        rows = [
            Row(repr(cell), [named(self.look, cell, 16), spans_in_words(spans, 2)])
            for cell, spans in cells.items()
        ]
        table = Table(
            title=say("The cells that have the quorum, and their spans"),
            rows=rows,
            align="lL",
            lanes=1 + (len(rows) - 1) // 6,
        )
        return replace(scene, pictures=[scene.pictures[0], table])

    def scene(self, event: Event, view: View) -> Scene:
        reached = arrival(self.look, event, self.tree.parent(), self.rules)
        scene = self.draw(passage(reached, verdict(self.look, event, self.rules)), event, view)
        return replace(scene, working=checks(self.look, event, self.text, self.rules))

    def question(self, event: Event) -> Question | None:
        case = case_of(event)
        is_due = case and self.cases_met[case] % ASKED_EVERY == 1
        return about_pattern(self.board, event) if is_due else None

    def draw(self, sentence: Rich, event: Event | None, view: View) -> Scene:
        found = Notes(
            title=say("Maximal so far: {count}", count=len(self.found)),
            notes=[Note(named(self.look, pattern, 22), "good") for pattern in self.found[-2:]],
        )
        return Scene(
            sentence, [self.survivors(event, view), self.tree.drawn(self.look)], found, 0.45
        )

    def survivors(self, event: Event | None, view: View) -> Tape:
        groups: list[Group] = [(event.pattern, event.spans, "")] if event else []
        title = say("Occurrences") if event else say("The text")
        if event and (parent := self.tree.parent()):
            firsts = {first for first, _ in event.spans}
            if lost := [span for span in parent.spans if span[0] not in firsts]:
                groups.append((parent.pattern, lost, "bad"))
                title = say("Occurrences (dashed: lost in this join)")
        if isinstance(event, Loose | CutOnLeft | GrowsLeft) and len(event.spans) <= FEW_SPANS:
            # A lost occurrence would take the lane that the comparison needs.
            groups[1:] = [(event.better, self.matcher.spans(event.better), "good")]
            title = say("Occurrences, and those of a more specific pattern")
        return at_spans(title, self.look, self.matcher, groups, view)

    def ending(self, result: Mined, view: View) -> Scene:
        motifs = sorted(result.motifs, key=lambda motif: -len(motif[0].letters))
        chosen = view.number("motif", 0, len(motifs))
        shown, pager = view.page("page", len(motifs), ROWS, chosen)
        chosen = chosen if chosen in shown else shown.start
        rows = [
            Row(
                str(at),
                [named(self.look, motifs[at][0], 40), spans_in_words(motifs[at][1])],
                "focus" if at == chosen else "",
                select("motif", at),
            )
            for at in shown
        ]
        sentence: Rich = outcome(len(motifs), result.complete, self.rules)
        if motifs and shares_letters(motifs[0][1], self.rules):
            count = say_n(
                "The search found {n} motif, and there may be more.",
                "The search found {n} motifs, and there may be more.",
                len(motifs),
            )
            told = sentence if result.complete else count
            sentence = passage(told, first_shares_letters(self.rules))
        if result.complete:
            title, empty = say("Maximal motifs, most letters first"), say("There are none.")
        else:
            title, empty = say("Maximal motifs so far, most letters first"), say("None so far.")
            sentence = passage(ran_out(self.settings[BUDGET]), sentence)
        table = Table(
            title=title,
            head=[say("Motif"), say("Spans")],
            rows=rows,
            align="Lr",
            height=min(ROWS, len(motifs)),
            pager=pager,
            empty=empty,
        )
        groups: list[Group] = [(*motifs[chosen], "")] if motifs else []
        text = at_spans(say("The chosen motif"), self.look, self.matcher, groups, view)
        return Scene(
            sentence if self.text[1:] else TOO_SHORT,
            [text, table],
            split=0.5 if motifs[3:] else 0.6,
        )
