"""The lesson on extensible motifs."""

from repetend.engines.budget import Budget
from repetend.engines.extensible.miner import Miner
from repetend.engines.extensible.patterns import Matcher
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.budgets import PARTIAL
from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.patterns import separator
from repetend.kit.prose import counted
from repetend.kit.questions import letters
from repetend.kit.report import Report
from repetend.kit.symbols import Look

from .cells import CellsChapter
from .drawing import named, spans_in_words
from .examples import EXAMPLES
from .growing import Growing
from .options import BUDGET, MAX_GAP, QUORUM, RIGID, rules_from


def report(text: Text, settings: Settings) -> Work[Report]:
    miner = Miner(Matcher(text.symbols, rules_from(settings)), Budget(settings[BUDGET]))
    yield from quietly(miner.mine(), lambda: miner.budget.share)
    motifs = sorted(
        (pattern.written(separator(text.unit)), spans, pattern) for pattern, spans in miner.motifs
    )
    headline = f"{counted(len(motifs), 'maximal motif')}."
    if miner.complete and not motifs:
        headline = (
            f"There is no motif: no two letters recur close together in {settings[QUORUM]} places."
        )
    return Report(
        headline=headline + PARTIAL * (not miner.complete),
        count=len(motifs),
        facts={"complete": miner.complete},
        lists=lambda: {
            "motifs": [
                {"pattern": name, "spans": list(map(list, spans))} for name, spans, _ in motifs
            ]
        },
        lines=lambda: (
            f"{named(Look(text.unit), pattern, 70).text}  at {spans_in_words(spans, 8)}"
            for _, spans, pattern in motifs
        ),
    )


LESSON = Lesson(
    name="extensible",
    title="Extensible motifs",
    summary="Grow motifs whose gaps can stretch, from cells of two letters.",
    source="Apostolico, Comin and Parida, Mining, compressing and classifying with "
    "extensible motifs",
    chapters=(CellsChapter, Growing),
    examples=EXAMPLES,
    limit=5000,
    report=report,
    intro=(
        "Copies of a phrase or a gene often differ by an insertion, which shifts all that "
        "follows. An extensible motif allows for that.",
        "Its gaps are dots (∘), which hide one symbol, or dashes (⋯), which hide 1 to D. It must "
        "start in at least K places, the quorum.",
    ),
    invent=lambda dice: Example("", letters(dice, "abcde", 10), ""),
    report_options=(QUORUM, MAX_GAP, RIGID, BUDGET),
    poster=24,
)
