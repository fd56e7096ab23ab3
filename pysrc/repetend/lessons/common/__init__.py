"""The lesson on motifs common to two strings."""

from repetend.api.motifs import LIMIT
from repetend.kit.lesson import Lesson
from repetend.messages import say

from .chapters.strong import Strong
from .chapters.weak import Weak
from .examples import EXAMPLES, invent
from .options import BUDGET, KIND, WITH
from .report import report

LESSON = Lesson(
    name="common",
    title=say("Common motifs"),
    summary=say("Slide one string over another to find what they share, even when it is reworded."),
    source=say(
        "Pisanti, Crochemore, Grossi and Sagot, A Comparative Study of Bases for Motif Inference"
    ),
    chapters=(Weak, Strong),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    intro=(
        say(
            "Two genes, or two essays, may share passages that are not quite equal. A common "
            "motif is a pattern of letters and don't cares (∘) that occurs in both."
        ),
        say(
            "A merge is what the two strings share at one shift. The weak basis is all merges, "
            "and the strong basis only those that others do not explain."
        ),
    ),
    result_choices=(KIND,),
    invent=invent,
    report_options=(WITH, KIND, BUDGET),
    second=WITH,
    poster=6,
)
