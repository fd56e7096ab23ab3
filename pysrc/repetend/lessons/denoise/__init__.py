"""The lesson on denoising with DUDE."""

from repetend.api.denoise.arguments import LIMIT, MOST_PIXELS
from repetend.kit.lesson import Lesson
from repetend.messages import say, verbatim

from .challenge import SpotTheNoise
from .chapters.choose_k import ChoosingK
from .chapters.decide import CountAndDecide
from .chapters.experiments import Experiments
from .chapters.naming import Naming
from .chapters.picture import InAPicture
from .chapters.ranges import ARange
from .examples import EXAMPLES, invent
from .options import MODULUS, NAMING, NEIGHBOURS, SHARED, WIDTH
from .report import report

LESSON = Lesson(
    name="denoise",
    title=say("Denoising"),
    summary=say("A symbol that is rare in its context was probably changed by noise. Mend it."),
    source=say(
        "Chen, Diggavi, Dusad and Muthukrishnan, Efficient String Matching Algorithms for "
        "Combinatorial Universal Denoising"
    ),
    chapters=(CountAndDecide, Naming, ARange, ChoosingK, Experiments, InAPicture),
    examples=EXAMPLES,
    limit=LIMIT,
    report=report,
    commands=verbatim(("--text 0000000100000000000 --k 1", "--data page --clean --out mended.png")),
    intro=(
        say(
            "A text has passed through a noisy channel, which changes each symbol with a known "
            "chance. DUDE repairs it from its own repetition."
        ),
    ),
    invent=invent,
    report_options=(*SHARED, WIDTH, NAMING, MODULUS, NEIGHBOURS),
    challenge=SpotTheNoise,
    most_pixels=MOST_PIXELS,
)
