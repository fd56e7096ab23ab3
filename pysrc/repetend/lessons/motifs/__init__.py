"""The lesson on bases of motifs with don't cares."""

from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.questions import letters

from .base import BUDGET, QUORUM
from .bases import ThreeBases
from .counting import HowMany
from .examples import EXAMPLES
from .generation import HigherQuorum, Regenerate
from .maximal import Maximal
from .merges import MergesChapter
from .report import KIND, report
from .tiling import TilingChapter

LESSON = Lesson(
    name="motifs",
    title="Motif bases",
    summary="A string can have exponentially many motifs. See how a handful generate the rest.",
    source="Pisanti, Crochemore, Grossi and Sagot, A Comparative Study of Bases for Motif "
    "Inference",
    chapters=(MergesChapter, Maximal, TilingChapter, ThreeBases, Regenerate, HigherQuorum, HowMany),
    examples=EXAMPLES,
    limit=20_000,
    report=report,
    intro=(
        "Real repeats are seldom exact. A motif is a pattern of letters and don't cares (∘) that "
        "occurs at least as often as the quorum.",
        "There can be exponentially many. A basis is a few from which all the others follow, and "
        "it is found by sliding the text over itself.",
    ),
    result_choices=(KIND,),
    invent=lambda dice: Example("", letters(dice, "AACCT", 10), ""),
    report_options=(KIND, QUORUM, BUDGET),
    poster=10,
)
