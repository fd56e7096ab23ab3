"""The lesson on motifs common to two strings."""

from ..kit.lesson import Example, Lesson
from ..motifs import LESSON as MOTIFS
from ..motifs.base import BUDGET
from .chapters import WITH, Strong, Weak
from .report import KIND, report

EXAMPLES = (
    Example(
        "The paper's first pair",
        "ATGATC",
        "AT is common to both, but every shift that finds it finds more.",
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
    report_options=(WITH, KIND, BUDGET),
    second=WITH,
    poster=6,
)
