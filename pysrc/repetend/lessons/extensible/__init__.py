"""The lesson on extensible motifs."""

from repetend.api.extensible import LIMIT, LIMIT_APART
from repetend.kit.extensible import SOURCE
from repetend.kit.lesson import Lesson
from repetend.kit.options import TOP
from repetend.messages import say, verbatim

from .chapters.cells import Collect
from .chapters.explore import Explore
from .chapters.grow import Grow
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import APART, BUDGET, RULES, SORT
from .report import report

LESSON = Lesson(
    name="extensible",
    title=say("Extensible motifs"),
    summary=say("Grow motifs whose gaps can stretch, from cells of two letters."),
    source=SOURCE,
    chapters=(Collect, Grow, Explore),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text abcadbca", "--data ctcf --apart --quorum 7 --max-gap 4")),
    intro=(
        say(
            "Copies of a phrase or a gene often differ by an insertion, which shifts all that "
            "follows. An extensible motif allows for that."
        ),
        say(
            "A don't care (∘) hides exactly one symbol, and a dash (⋯) hides from 1 to D. A motif "
            "needs at least K starts. With Apart, it needs K occurrences that do not overlap."
        ),
    ),
    invent=invent,
    report_options=(*RULES, BUDGET, SORT, TOP),
    real_examples=REAL_EXAMPLES,
    takes_all_records=True,
    roomier=(APART, LIMIT_APART),
)
