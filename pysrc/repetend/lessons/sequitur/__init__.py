"""The Sequitur lesson."""

from repetend.api.sequitur import LIMIT
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .challenge import SmallestGrammar
from .chapters.break_it import BreakIt
from .chapters.explore import Explore
from .chapters.parse import Parse
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .report import report

LESSON = Lesson(
    name="sequitur",
    title=say("Sequitur"),
    summary=say("Watch a grammar grow, symbol by symbol, as repeated pairs turn into rules."),
    source=say("Nevill-Manning and Witten's algorithm of 1997"),
    chapters=(Parse, BreakIt, Explore),
    examples=EXAMPLES,
    real_examples=REAL_EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text ABCABC --steps", "--data moby-dick --words")),
    intro=(
        say(
            "Sequitur finds the structure of a text by rewriting it as a grammar: rules that name "
            "its repeated phrases."
        ),
    ),
    invent=invent,
    poster=46,
    challenge=SmallestGrammar,
)
