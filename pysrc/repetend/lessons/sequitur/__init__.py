"""The Sequitur lesson."""

from ..kit.lesson import Example, Lesson
from ..kit.questions import letters
from .break_it import BreakIt
from .examples import EXAMPLES
from .parse import Parse
from .report import report

LESSON = Lesson(
    name="sequitur",
    title="Sequitur",
    summary="Watch a grammar grow, symbol by symbol, as repeated pairs turn into rules.",
    source="Nevill-Manning and Witten's algorithm of 1997",
    chapters=(Parse, BreakIt),
    examples=EXAMPLES,
    limit=1_000_000,
    report=report,
    intro=(
        "Sequitur finds the structure of a text by rewriting it as a grammar: rules that name "
        "its repeated phrases.",
        "A digram is two neighbouring symbols, and the index lists where each occurs. No digram "
        "may repeat, and every rule must be used twice.",
    ),
    invent=lambda dice: Example("", letters(dice, "aabc", 14), ""),
    poster=46,
)
