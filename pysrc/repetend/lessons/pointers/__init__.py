"""The lesson on pointer encoding."""

from ...algorithms.pointers.encoder import Pointer
from ...algorithms.pointers.stream import BitWriter
from ...algorithms.work import Work, quietly
from ...inputs import Text
from ..kit.lesson import Example, Lesson, Report
from ..kit.options import Settings
from ..kit.prose import counted
from ..kit.questions import letters
from ..kit.symbols import Look
from .bits import THRIFTY, Bits
from .decode import Decode
from .drawing import MIN_LENGTH
from .encode import Encode
from .faster import Faster
from .growth import Growth

EXAMPLES = (
    Example(
        "The longest wins",
        "abacXabacYabacXab",
        "The third abac could copy either of two. One of them goes on matching.",
    ),
    Example(
        "A tie", "abcdXabcdYabcd", "Two copies are equally long, and the more recent one wins."
    ),
    Example(
        "A copy that chases itself",
        "abababababcabab",
        "The first pointer goes back 2 and copies 8, so it reads what it has just written.",
    ),
    Example(
        "A rhyme",
        "rain rain go away, come again another day",
        "Most repeats are too short for b = 4. Try 2 or 3.",
    ),
    Example(
        "A pointer that does not pay",
        "0110100110010110",
        "With one bit for a literal, a short pointer costs more than it saves.",
    ),
)


def report(text: Text, settings: Settings) -> Work[Report]:
    writer = yield from quietly(
        BitWriter(text.symbols, settings[MIN_LENGTH], thrifty=settings[THRIFTY]).write()
    )
    tokens, bits, look = writer.tokens, writer.bits(), Look(text.unit)
    shown = (
        f"←{token.distance}×{token.length}"
        if isinstance(token, Pointer)
        else f"[{look.glyph(token)}]"
        for token in tokens
    )
    return Report(
        headline=f"{counted(len(tokens), 'token')} and {counted(len(bits), 'bit')} for "
        f"{counted(len(text.symbols), 'symbol')}.",
        count=len(tokens),
        facts={"bits": len(bits)},
        lists=lambda: {
            "tokens": [token if isinstance(token, str) else list(token) for token in tokens],
            "stream": bits,
        },
        lines=lambda: [" ".join(shown)],
    )


LESSON = Lesson(
    name="pointers",
    title="Pointers",
    summary="Replace each repeat by a pointer to its last copy, and count the bits.",
    source="Wolfram, the note on pointer-based encoding in A New Kind of Science",
    chapters=(Encode, Bits, Decode, Faster, Growth),
    examples=EXAMPLES,
    limit=1_000_000,
    report=report,
    intro=(
        "Most file compressors replace a repeat by a pointer: how far back its earlier copy is, "
        "and how long.",
        "A symbol that is sent as it is, is a literal. Literals and pointers are tokens. A copy "
        "shorter than the minimum b gets no pointer.",
    ),
    invent=lambda dice: Example("", letters(dice, "aabc", 18), "", {"min-length": "3"}),
    report_options=(MIN_LENGTH, THRIFTY),
    poster=15,
)
