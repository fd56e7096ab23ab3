import random
from fractions import Fraction
from functools import partial
from typing import Any

from repetend.algorithms.steps import result_of
from repetend.engines.denoise.channel import Counts, MatrixChannel, Rows
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.engines.denoise.sources import markov, sent_through
from repetend.frames import Box, Placed, Span, Tape, Track
from repetend.kit.comparison import LOOK, Side, first_difference, on_each_side
from repetend.kit.prose import listed
from repetend.kit.task import Arguments, Task
from repetend.messages import say, say_n, verbatim

from .drawing.sequence import LABELS

Chances = list[list[float]]
# On texts this short these give no close call, so a student may use floats.
FLIPS = ((0.11, 0.11), (0.03, 0.23), (0.19, 0.07))
COLUMNS = 26


class WithoutUndoing(MatrixChannel):
    def undone(self, counts: Counts, x: int) -> int:
        return counts.get(x, 0)


class Majority(MatrixChannel):
    def weights(self, counts: Counts, z: int) -> list[int]:
        return [counts.get(x, 0) for x in range(self.size)]


def _exact(channel: Chances) -> Rows:
    return [[Fraction(str(chance)) for chance in row] for row in channel]


def solve(text: str, channel: Chances, k: int, kind: type[MatrixChannel] = MatrixChannel) -> str:
    problem = Problem(
        "".join(chr(int(bit)) for bit in text), kind(_exact(channel)), range(len(text))
    )
    return "".join(map(str, result_of(Denoiser(problem, k).denoise()).output()))


def _channel(zero: float, one: float) -> Chances:
    return [[round(1 - zero, 2), zero], [one, round(1 - one, 2)]]


def invent(dice: random.Random) -> Arguments:
    channel, seed = _channel(*dice.choice(FLIPS)), dice.randrange(10**6)
    noisy = sent_through(
        MatrixChannel(_exact(channel)), markov(dice.randint(20, 90), 0.06, seed), seed
    )
    return noisy.translate({0: "0", 1: "1"}), channel, dice.randint(1, 2)


def link(text: str, channel: Chances, k: int) -> dict[str, str]:
    rows = (f"{sent},{row[0]},{row[1]}" for sent, row in enumerate(channel))
    return {"text": text, "k": str(k), "channel": "\n".join(["sent,0,1", *rows])}


def _as_text(output: Any) -> str:
    return "".join(map(str, output))


@on_each_side
def draw(side: Side, text: str, _: Chances, k: int) -> Tape:
    """The noisy text over the output, round the first place where the two outputs differ."""
    output, other = side.result, side.other
    size, first = max(len(text), len(output), len(other)), first_difference(output, other)
    start = max(0, min(first - COLUMNS // 2, size - COLUMNS)) if output != other else 0
    shown = range(start, min(size, start + COLUMNS))
    odd = [at for at in shown if output[at : at + 1] != other[at : at + 1]]
    boxes = [Box(f"odd{at}", Span(1, at, at), side.mark) for at in odd]
    if odd and k <= first < len(text) - k:
        boxes.append(Box("context", Span(0, first - k, first + k), "solid", 3))

    def track(row: str, symbols: str) -> Track:
        cells = [Placed(f"{row}{at}", LOOK.cell(symbols[at]), at) for at in shown if symbols[at:]]
        return Track(side.signed(LABELS[row]) if odd and row == "output" else LABELS[row], cells)

    where = say_n(
        "They differ at position {places}.",
        "They differ at positions {places}.",
        len(odd),
        places=listed(odd, 4),
    )
    return Tape(
        title=side.title,
        note=where if odd else "",
        tracks=[track("noisy", text), track("output", output)],
        columns=(shown.start, shown.stop),
        boxes=boxes,
        ruler=(shown.start, shown.stop),
        empty=say("The text is empty."),
    )


TASKS = (
    Task(
        title=say("Denoise with DUDE"),
        function="denoise",
        statement=(
            say(
                "The text is a string of 0 and 1. channel[x][z] is the chance that a sent x "
                "arrives as z. "
                "Return the denoised string. The first and last k symbols are copied."
            ),
            say(
                "For each other position, let m be the counts of 0 and 1 in the middle of its "
                "context, "
                "over the whole noisy text. Let u be the row vector m times the inverse of the "
                "channel. "
                "If z is seen, answer the x with the greatest u[x] · channel[x][z]. A tie keeps z."
            ),
        ),
        starter=verbatim(
            "def denoise(text, channel, k):\n"
            '    """Return the text with its likely errors mended."""\n'
            "    return text\n"
        ),
        hints=(
            say(
                "The context of position i is the pair text[i - k : i] and text[i + 1 : i + k + "
                "1]. "
                "Count in one pass, and decide in a second."
            ),
            say("The inverse of [[a, b], [c, d]] is [[d, -b], [-c, a]] divided by ad − bc."),
            say("Read contexts from the noisy text, never from your output."),
        ),
        fixed=[
            ("0000000100000000", _channel(*FLIPS[0]), 1),
            ("", _channel(*FLIPS[0]), 1),
            ("0100", _channel(*FLIPS[1]), 2),
        ],
        invent=invent,
        solve=solve,
        link=link,
        draw=draw,
        tidy=_as_text,
        mistakes={
            say(
                "The channel is transposed. Its rows are what was sent, and its columns what "
                "arrived."
            ): lambda text, channel, k: solve(text, list(map(list, zip(*channel, strict=True))), k),
            say(
                "The counts are noisy too. Undo the channel on them before you weigh them."
            ): partial(solve, kind=WithoutUndoing),
            say(
                "This is a majority vote. What was seen must count too, through channel[x][z]."
            ): partial(solve, kind=Majority),
        },
    ),
)
