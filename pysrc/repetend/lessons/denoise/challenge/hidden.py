"""Clean inputs that are made from a name, so that neither the box nor the link shows them."""

import math
import random
import re
from collections.abc import Callable, Sequence

from repetend.messages import verbatim

ACROSS, DOWN = 13, 14  # the most pixels that a finger can tell apart on a phone
LONGEST = 200  # symbols that can be drawn whole
RHYTHMS = ("0010111", "0011101", "0001011", "0100111")
WEAVES = ("1100", "100", "110", "11000")


def _runs(dice: random.Random) -> str:
    first = dice.randrange(2)
    return "".join("01"[(first + run) % 2] * dice.randint(12, 22) for run in range(8))[:80]


def _gene(dice: random.Random) -> str:
    block = [*"ACGT", *dice.sample("ACGT", 2)]
    dice.shuffle(block)
    return "".join(block) * 30


def _rhythm(dice: random.Random) -> str:
    block = dice.choice(RHYTHMS)
    bars = (block[: dice.randint(3, 5)] if dice.random() < 0.12 else block for _ in range(400))
    return "".join(bars)[:2000]


def _drawn(is_black: Callable[[int, int], bool], across: int = ACROSS, down: int = DOWN) -> str:
    return "\n".join("".join("01"[is_black(x, y)] for x in range(across)) for y in range(down))


def _blob(dice: random.Random) -> str:
    a, b, radius = dice.choice([1, 2, 10, 11]), dice.choice([1, 2, 11, 12]), dice.uniform(6, 9)
    return _drawn(lambda x, y: math.hypot(x - a, y - b) < radius)


def _cloth(dice: random.Random) -> str:
    """Stripes that zigzag."""
    row, start, fold = dice.choice(WEAVES), dice.randrange(4), dice.randint(4, 7)
    return _drawn(
        lambda x, y: row[(start + abs(x % (2 * fold) - fold) + y) % len(row)] == "1", 50, 50
    )


MAKERS = {"runs": _runs, "blob": _blob, "gene": _gene, "cloth": _cloth, "rhythm": _rhythm}
NAME = re.compile(rf"secret\s*({'|'.join(MAKERS)})\s*([0-9]{{1,9}})")


def secret_named(typed: Sequence[str]) -> str | None:
    """The clean input, if the text is the name of one. A picture has a line for each row."""
    found = NAME.fullmatch("".join(typed).strip())
    return MAKERS[found[1]](random.Random(verbatim(f"secret {found[2]}"))) if found else None
