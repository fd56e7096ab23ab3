"""The lesson on bases of motifs with don't cares."""

from ..kit.lesson import Lesson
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
    report_options=(KIND, QUORUM, BUDGET),
    poster=10,
)
