from repetend.engines.denoise.sources import markov
from repetend.kit.chapter import Example

WIDTH, HEIGHT = 44, 30


def _is_black(x: int, y: int) -> bool:
    """A house."""
    roof = 2 <= y < 13 and abs(2 * x + 1 - WIDTH) <= 3.6 * (y - 1)
    wall = 13 <= y < 28 and 7 <= x < 37
    return roof or (wall and not (y >= 17 and 17 <= x < 27))


FIRST = Example(
    "Two long runs",
    "0" * 18 + "1" * 18,
    "The text in the box is clean, and noise is added from a seed. A lone 1 among 0s is rare, so "
    "it is changed.",
    {"clean": "1", "k": "1", "seed": "15"},
)
LONG = Example(
    "2,000 bits in runs",
    markov(2000, 0.04, 1).translate({0: "0", 1: "1"}),
    "L̂₃ follows the true loss down and up again. L̂₁ goes on falling.",
    {"clean": "1"},
)
EXAMPLES = (
    FIRST,
    Example(
        "A repeating text",
        "ACGT" * 30,
        "With four symbols there is no simple threshold. Watch the expected losses.",
        {"clean": "1", "k": "1"},
    ),
    Example(
        "A picture",
        "".join("01"[_is_black(x, y)] for y in range(HEIGHT) for x in range(WIDTH)),
        "It is read row by row, so a context is a pixel's left and right neighbours. Play it by "
        "main events.",
        {"clean": "1", "k": "2", "width": str(WIDTH), "flip": "0.07"},
    ),
    Example(
        "A one-sided channel",
        "0" * 18 + "1" * 18,
        "This channel loses 1s but never invents one, so no 1 is ever changed. Edit it under More.",
        {"clean": "1", "k": "1", "channel": "sent,0,1\n0,1,0\n1,0.2,0.8", "seed": "2"},
    ),
    Example(
        "Noisy already",
        "000001000000010000111111011111110111",
        "Here the box holds the noisy text, so nobody knows which changes are right.",
        {"k": "1"},
    ),
)
