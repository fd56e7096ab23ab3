from collections.abc import Sequence
from fractions import Fraction

from repetend.algorithms.substitute.gain import Scheme
from repetend.api import substitute
from repetend.kit.budgets import budget_option
from repetend.kit.extensible import MAX_GAP, QUORUM, RIGID, rules_from
from repetend.kit.options import Choice, Image, Integer, Settings, Share, Switch
from repetend.messages import say

SCHEME = Choice(
    "scheme",
    say("Scheme"),
    say("list, which cuts occurrences out, or dictionary, which leaves pointers"),
    (("list", say("list")), ("dictionary", say("dictionary"))),
    default=substitute.SCHEME.default,
)
DICTIONARY_SIZE = Integer.of(
    substitute.DICTIONARY_SIZE, say("Dictionary size"), say("the most motifs that it holds")
)
MAX_LOSS = Share(
    "max-loss",
    say("Loss limit"),
    say("the share of what a motif covers that it may lose"),
    default=substitute.MAX_LOSS.default,
)
LOSSLESS = Switch("lossless", say("Lossless"), say("send the symbols in the gaps too"))
PACK = Switch(
    "pack", say("Pack"), say("pass what is left to zlib, bz2 and lzma, and keep the best")
)
BUDGET = budget_option(substitute.BUDGET)
PICTURE_BUDGET = budget_option(substitute.PICTURE_BUDGET)
CUT = Integer(
    "cut",
    say("Bits cut off"),
    say("damage the stream by dropping its last bits"),
    0,
    10**6,
    default="0",
)
GREYS = Integer.of(
    substitute.GREYS, say("Greys"), say("how many greys a picture from a file keeps")
)
IMAGE = Image(
    "image",
    say("Open a picture in miniature"),
    say("a picture, cut down to 24 pixels and 8 greys and restored row by row"),
    per_input=True,
)

SHOWN = (SCHEME, MAX_LOSS, LOSSLESS)
QUIET = (QUORUM, MAX_GAP, RIGID, DICTIONARY_SIZE)


def scheme_for(symbols: Sequence[str], settings: Settings, separator: str = "") -> Scheme:
    lossless = settings[LOSSLESS]
    return Scheme(
        tuple(sorted(set(symbols))),
        rules_from(settings),
        settings[DICTIONARY_SIZE] if settings[SCHEME] == "dictionary" else None,
        Fraction(0) if lossless else settings[MAX_LOSS],
        lossless,
        separator,
    )
