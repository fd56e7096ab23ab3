"""The Sequitur lesson."""

from ..kit.lesson import Lesson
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
    poster=46,
)
