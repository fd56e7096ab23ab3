import random
from fractions import Fraction
from functools import partial
from typing import Any

from repetend.algorithms.steps import result_of
from repetend.engines.denoise.channel import Counts, MatrixChannel, Rows
from repetend.engines.denoise.denoiser import Denoiser, Problem
from repetend.engines.denoise.sources import markov, sent_through
from repetend.kit.task import Arguments, Task
from repetend.messages import say, verbatim

Chances = list[list[float]]
# On texts this short these give no close call, so a student may use floats.
FLIPS = ((0.11, 0.11), (0.03, 0.23), (0.19, 0.07))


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
