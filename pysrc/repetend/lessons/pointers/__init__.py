"""The lesson on pointer encoding."""

from repetend.api.pointers import LIMIT
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .challenge import FewestBits
from .chapters.bits import Bits
from .chapters.decode import Decode
from .chapters.encode import Encode
from .chapters.explore import Explore
from .chapters.faster import Faster
from .chapters.growth import Growth
from .examples import EXAMPLES, REAL_EXAMPLES, invent
from .options import MIN_LENGTH, THRIFTY
from .report import report

LESSON = Lesson(
    name="pointers",
    title=say("Pointers"),
    summary=say("Replace each repeat by a pointer to its last copy, and count the bits."),
    source=say("Wolfram, the note on pointer-based encoding in A New Kind of Science"),
    chapters=(Encode, Bits, Decode, Faster, Growth, Explore),
    examples=EXAMPLES,
    real_examples=REAL_EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text abcabcabcabc --min-length 3", "--data moby-dick --first 50000")),
    intro=(
        say(
            "A pointer shortens a text by saying “go back so far, and copy so many symbols”. "
            "Zip files and PNG pictures are built on this idea."
        ),
    ),
    invent=invent,
    report_options=(MIN_LENGTH, THRIFTY),
    poster=15,
    challenge=FewestBits,
)
