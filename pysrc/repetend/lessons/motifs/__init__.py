"""The lesson on bases of motifs with don't cares."""

from repetend.api.motifs import LIMIT
from repetend.kit.lesson import Lesson
from repetend.kit.motifs.options import SORT
from repetend.kit.options import TOP
from repetend.messages import say, verbatim

from .chapters.bases import ThreeBases
from .chapters.counts import HowMany
from .chapters.explore import Explore
from .chapters.higher_quorum import HigherQuorum
from .chapters.maximal import Maximal
from .chapters.merges import MergesChapter
from .chapters.regenerate import Regenerate
from .chapters.tiling import TilingChapter
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import BUDGET, KIND, QUORUM
from .report import report

LESSON = Lesson(
    name="motifs",
    title=say("Motif bases"),
    summary=say(
        "A string can have exponentially many motifs. See how a handful generate the rest."
    ),
    source=say(
        "Pisanti, Crochemore, Grossi and Sagot, A Comparative Study of Bases for Motif Inference"
    ),
    chapters=(
        MergesChapter,
        Maximal,
        TilingChapter,
        ThreeBases,
        Regenerate,
        HigherQuorum,
        HowMany,
        Explore,
    ),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text CACACATACATAC --kind maximal", "--data ctcf --sort run --top 5")),
    intro=(
        say(
            "Real repeats are seldom exact. A motif is a pattern of letters and don't "
            "cares (∘) that occurs at least as often as the quorum asks. A basis is a few "
            "motifs from which the rest follow."
        ),
    ),
    result_choices=(KIND, SORT),
    invent=invent,
    report_options=(KIND, QUORUM, BUDGET, SORT, TOP),
    real_examples=REAL_EXAMPLES,
    poster=10,
)
