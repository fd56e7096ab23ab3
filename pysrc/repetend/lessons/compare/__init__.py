"""The lesson that sets all the compressors side by side."""

from repetend.api.compare import LIMIT
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .chapters.sizes import Sizes
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import BUDGET
from .report import report

LESSON = Lesson(
    name="compare",
    title=say("Compare"),
    summary=say("One input through every compressor: who wins, and how each cuts the text."),
    source=say("the other lessons, and Python's zlib, bz2 and lzma"),
    chapters=(Sizes,),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text abcabcabcabcabcabc", "--data melody")),
    intro=(
        say(
            "Each compressor bets on one kind of repetition. Here they all get the same text, and "
            "every size is the length of a real stream of bits."
        ),
    ),
    invent=invent,
    report_options=(BUDGET,),
    real_examples=REAL_EXAMPLES,
)
