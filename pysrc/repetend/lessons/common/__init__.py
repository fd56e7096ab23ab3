"""The lesson on motifs common to two strings."""

from repetend.api.motifs import LIMIT
from repetend.kit.lesson import Lesson
from repetend.kit.motifs.options import SORT
from repetend.kit.options import TOP
from repetend.messages import say, verbatim

from .chapters.explore import Explore
from .chapters.strong import Strong
from .chapters.weak import Weak
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import BUDGET, KIND, WITH, WITH_RECORD
from .report import report

LESSON = Lesson(
    name="common",
    title=say("Common motifs"),
    summary=say("Slide one string over another to find what they share, even when it is reworded."),
    source=say(
        "Pisanti, Crochemore, Grossi and Sagot, A Comparative Study of Bases for Motif Inference"
    ),
    chapters=(Weak, Strong, Explore),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(
        ("--text ACGTACGA --with ACCTACGA", "--data globins --record 13 --with-record 34")
    ),
    intro=(
        say(
            "Two genes, or two essays, may share passages that are not quite equal. A "
            "common motif is a pattern of letters and don't cares (∘) that occurs in "
            "both."
        ),
    ),
    result_choices=(KIND, SORT),
    invent=invent,
    report_options=(WITH, WITH_RECORD, KIND, BUDGET, SORT, TOP),
    real_examples=REAL_EXAMPLES,
    second=WITH,
    second_record=WITH_RECORD,
    poster=6,
)
