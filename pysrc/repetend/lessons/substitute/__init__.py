"""The lesson on compression by greedy substitution."""

from repetend.api.substitute import LIMIT
from repetend.kit.extensible import SOURCE
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .challenge import BeatGreedy
from .chapters.choose import Choose
from .chapters.decode import Decode
from .chapters.pictures import Pictures
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import BUDGET, GREYS, PACK, QUIET, SHOWN
from .report import report

LESSON = Lesson(
    name="substitute",
    title=say("Substitution"),
    summary=say("Compress a text or a picture by cutting out its best motif, again and again."),
    source=SOURCE,
    chapters=(Choose, Decode, Pictures),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text abcdXefg-abcdYefg-abcdZefg", "--data ctcf --lossless")),
    intro=(
        say(
            "A motif with gaps can stand for many passages that are almost equal. Sending it once "
            "saves bits, but loses what lay in its gaps."
        ),
        say("Each phase takes the motif with the greatest gain G, an estimate of the bits saved."),
    ),
    invent=invent,
    report_options=(*SHOWN, *QUIET, BUDGET, PACK, GREYS),
    real_examples=REAL_EXAMPLES,
    most_pixels=LIMIT,
    challenge=BeatGreedy,
)
