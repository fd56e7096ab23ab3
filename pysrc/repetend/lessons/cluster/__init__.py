"""The lesson that sorts texts into a family tree, by how well they compress together."""

from repetend.api.cluster import LIMIT, MOST_TEXTS
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .chapters.distance import Distance
from .chapters.identify import Identify
from .chapters.tree import Tree
from .examples import PAIRS, invent
from .options import METHOD
from .report import NEWICK, report

LESSON = Lesson(
    name="cluster",
    title=say("Family trees"),
    summary=say("Related texts compress well together. That sorts languages, and mammals."),
    source=say("Cilibrasi and Vitányi, Clustering by Compression"),
    chapters=(Distance, Tree, Identify),
    examples=PAIRS,
    limit=LIMIT,
    most_texts=MOST_TEXTS,
    report=report,
    commands=verbatim(("--data languages", "--data mammals --method zlib")),
    report_options=(METHOD,),
    formats=(NEWICK,),
    invent=invent,
    poster=5,
    intro=(
        say(
            "Once a compressor has read one text, a related text is cheap, because much of it can "
            "be copied. So sizes can tell us which texts are relatives."
        ),
        say("To try texts of your own, choose “Type texts”, or open several files at once."),
    ),
)
