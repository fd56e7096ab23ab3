"""The lesson on motifs common to two strings."""

from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.questions import letters
from repetend.lessons.motifs import LESSON as MOTIFS
from repetend.lessons.motifs.base import BUDGET

from .chapters import WITH, Strong, Weak
from .report import KIND, report

EXAMPLES = (
    Example(
        "The paper's first pair",
        "ATGATC",
        "AT is common to both, but wherever it lines up, further letters do too.",
        {"with": "ATCATG"},
    ),
    Example(
        "The paper's second pair",
        "ATGATCATG",
        "AT is in the weak basis. In the strong one, longer motifs tile it.",
        {"with": "ATCATGATC"},
    ),
    Example(
        "A reworded phrase",
        "we saw the old man walk to the sea",
        "One shift lines up the shared phrase, with don't cares where it was reworded.",
        {"with": "then the young man ran to the sea", "words": "1"},
    ),
    Example(
        "Tiling, with extra places",
        "ACC",
        "C also occurs at a place that its own shift did not give. The paper's shortcut would "
        "drop it, but by the definition it is tiling.",
        {"with": "AC"},
    ),
)

LESSON = Lesson(
    name="common",
    title="Common motifs",
    summary="Slide one string over another to find what they share, even when it is reworded.",
    source=MOTIFS.source,
    chapters=(Weak, Strong),
    examples=EXAMPLES,
    limit=MOTIFS.limit,
    report=report,
    intro=(
        "Two genes, or two essays, may share passages that are not quite equal. A common motif "
        "is a pattern of letters and don't cares (∘) that occurs in both.",
        "A merge is what the two strings share at one shift. The weak basis is all merges, and "
        "the strong basis only those that others do not explain.",
    ),
    result_choices=(KIND,),
    invent=lambda dice: Example(
        "", letters(dice, "AACT", 7), "", {"with": letters(dice, "AACT", 7)}
    ),
    report_options=(WITH, KIND, BUDGET),
    second=WITH,
    poster=6,
)
