"""The chapter that ranks the motifs of a whole input."""

from collections.abc import Callable, Sequence
from math import log2

from repetend.algorithms.extensible.miner import mine
from repetend.algorithms.extensible.patterns import DASH, DOT, Item, Rules
from repetend.api.texts import separator
from repetend.engines.budget import Budget
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.extensible.ranking import Scored, by_information, scored
from repetend.engines.extensible.search import Mined, maximal_motifs
from repetend.engines.resumable import remembered
from repetend.engines.work import Work, quietly
from repetend.frames import Link, Panel, Rich
from repetend.inputs import Text
from repetend.kit import counts, patterns
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm
from repetend.kit.explore import Explorer, Findings, Order, Place
from repetend.kit.view import View, watching
from repetend.messages import say, say_n

from ..drawing.alignment import aligned
from ..examples import REAL_EXAMPLES
from ..narration import SWITCH_ON_APART, no_motif
from ..options import BUDGET, RULES, rules_for


@remembered(2)  # A reader who watches a motif being made comes back here.
def _mined(text: tuple[str, ...], rules: Rules, budget: int) -> Work[Mined]:
    return maximal_motifs(text, rules, Budget(budget))


class Explore(Explorer):
    about = (
        say(
            "Which of the many maximal motifs should we read first? They are ranked by their "
            "information. Choose one to see its occurrences under each other, and watch which "
            "columns stay fixed while the gaps stretch."
        ),
    )
    options = RULES
    quiet_options = (BUDGET,)
    examples = REAL_EXAMPLES

    def algorithm(self) -> Algorithm[object]:
        return mine

    def steps(self) -> Work[Findings]:
        rules, budget = rules_for(self.input, self.settings), self.settings[BUDGET]
        search = _mined(tuple(self.text), rules, budget)
        mined = yield from quietly(search, scale=(0, 0.9))
        scoring = scored(mined.motifs, self.text, rules, separator(self.input))
        motifs = yield from quietly(scoring, scale=(0.9, 0.95))
        glyphs: dict[Item, str] = {symbol: self.look.glyph(symbol) for symbol in set(self.text)}
        glyphs |= {DOT: patterns.GAP, DASH: patterns.DASH}
        names = []
        for motif in motifs:
            names.append(self.look.join(map(glyphs.__getitem__, motif.pattern.items())))
            if len(names) % 200 == 0:
                yield 0.95 + 0.05 * len(names) / len(motifs)
        caveat = "" if mined.complete else ran_out(budget)
        return Motifs(self.input, Matcher(self.text, rules), motifs, names, caveat)


class Motifs(Findings):
    """A motif's number is its place in the order of finding."""

    head = say("Motif"), say("Apart"), say("Bits")
    overview_note = say(
        "Arcs link the best motifs' occurrences. The strip darkens where they crowd."
    )
    linked = 40

    def __init__(
        self,
        text: Text,
        matcher: Matcher,
        motifs: Sequence[Scored],
        names: Sequence[str],
        caveat: Rich,
    ) -> None:
        self.matcher, self.rules, self.motifs = matcher, matcher.rules, motifs
        self.alphabet = len(set(text.symbols))
        best = sorted(range(len(motifs)), key=lambda at: by_information(motifs[at]))

        def most(amount: Callable[[Scored], int]) -> list[int]:
            return sorted(best, key=lambda at: -amount(motifs[at]))

        orders = {
            "information": Order(say("Most information"), best),
            "letters": Order(say("Most letters"), most(lambda x: len(x.pattern.letters))),
            "occurrences": Order(say("Most often"), most(lambda x: len(x.apart))),
            "position": Order(say("In order"), most(lambda x: -x.apart[0][0])),
        }
        super().__init__(text, names, orders, caveat)

    def counted(self, results: int) -> str:
        if self.caveat:
            return say_n("{n} motif so far", "{n} motifs so far", results)
        return counts.motifs(results)

    def figures(self, result: int) -> Sequence[int | float]:
        return len(self.motifs[result].apart), self.motifs[result].score

    def places(self, result: int, lane: int) -> Sequence[Place]:
        return [(first, last + 1) for first, last in self.motifs[result].apart]

    def borders(self) -> Sequence[int]:
        return sorted(self.rules.borders)

    def folded(self, text: str) -> str:
        return text.casefold().replace(patterns.GAP, ".").replace(patterns.DASH, "-")

    def detail(self, result: int, view: View) -> Panel:
        motif = self.motifs[result]
        return aligned(motif.pattern, motif.apart, self.input, self.matcher, view)

    def sentence(self, result: int) -> Rich:
        motif = self.motifs[result]
        spans, apart = len(motif.spans), len(motif.apart)
        if apart < self.rules.quorum:
            return say_n(
                "This motif has {spans} spans, but they share their letters: only {n} lies apart. "
                "{remedy}.",
                "This motif has {spans} spans, but they share their letters: only {n} lie apart. "
                "{remedy}.",
                apart,
                spans=spans,
                remedy=SWITCH_ON_APART,
            )
        name = self.cell(result, 20 if self.caveat else 40, "focus")
        if apart < spans:
            return say(
                "{motif} has {spans} spans. Some overlap, so they are {apart} occurrences that "
                "lie apart, with {score:,.1f} bits of information.",
                motif=name,
                spans=spans,
                apart=apart,
                score=motif.score,
            )
        return say(
            "{motif} has {apart} occurrences, and no two overlap. They carry {score:,.1f} bits of "
            "information.",
            motif=name,
            apart=apart,
            score=motif.score,
        )

    def working(self, result: int) -> Sequence[Rich]:
        motif, most = self.motifs[result], self.rules.max_gap
        letters, dashes = len(motif.pattern.letters), motif.pattern.gaps.count(DASH)
        each = motif.score / len(motif.apart)
        lines = [
            say(
                "The alphabet has Σ = {size}, so {letters} letters save {letters} × log₂ {size} = "
                "{bits:,.3f} bits.",
                size=self.alphabet,
                letters=letters,
                bits=letters * log2(self.alphabet),
            )
        ]
        if dashes:
            lines.append(
                say_n(
                    "With D = {most}, {n} dash costs log₂ {most} = {bits:,.3f} bits.",
                    "With D = {most}, {n} dashes cost {n} × log₂ {most} = {bits:,.3f} bits.",
                    dashes,
                    most=most,
                    bits=dashes * log2(most),
                )
            )
        total = say(
            "That is {each:,.3f} bits for each occurrence apart: {count} × {each:,.3f} = "
            "{score:,.1f}.",
            each=each,
            count=len(motif.apart),
            score=motif.score,
        )
        return [*lines, total]

    def nothing_found(self) -> Rich:
        if self.caveat:
            return say("The search stopped before it found a maximal motif.")
        return no_motif(self.rules)

    def actions(self, result: int) -> Sequence[Link]:
        return [Link(say("Watch this being made"), watching(result, "grow"))]
