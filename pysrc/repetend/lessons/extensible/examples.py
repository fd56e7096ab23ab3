import random

from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say

EIGHT_LETTERS = Example(
    say("Eight letters"),
    "abcadbca",
    say(
        "An a is twice followed by a c: once after one symbol, and once after two. Only a dash "
        "fits both."
    ),
)
EVERY_CUT = Example(
    say("Every kind of cut"),
    "xabcydxabczwdab",
    say("Branches end under the quorum, or because they can be tightened, filled or extended."),
)
EXAMPLES = (
    Example(
        say("One symbol, or two"),
        "abzdabyxd",
        say(
            "One symbol lies between the first b and d, and two between the second. A dash fits "
            "both."
        ),
    ),
    Example(
        say("A varying word"),
        "the red fox ran then the big old fox ran but the fox hid",
        say("One word varies, or two. The dash stretches over either, but never over none."),
        {"words": "1"},
    ),
    Example(
        say("A protein-like family"),
        "CPHKC/CAEHRC/CGHWC",
        say(
            "Three made-up chains keep C, H and C. One has a letter inserted, which only a dash "
            "allows."
        ),
        {"quorum": "3"},
    ),
    Example(
        say("The family, rigid"),
        "CPHKC/CAEHRC/CGHWC",
        say(
            "Without dashes, the inserted letter costs the family's motif its first C. Only H∘C "
            "is left."
        ),
        {"quorum": "3", "rigid": "1"},
    ),
    EVERY_CUT,
    Example(
        say("Occurrences apart"),
        "abababab",
        say(
            "The longest motif that fits twice without overlap is abab. Switch Apart off, and "
            "ababab counts twice too, by sharing its letters."
        ),
        {"apart": "1", "max-gap": "0"},
    ),
)
# The first example has hardly any tree.
CUTS_FIRST = (EVERY_CUT, *(example for example in EXAMPLES if example is not EVERY_CUT))

REAL_EXAMPLES = (
    Example.real(
        "ctcf",
        say(
            "Choose the motif that ends in H⋯H: its two Cs and two Hs hold the zinc, in ten of "
            "the fingers."
        ),
        {"quorum": "10", "max-gap": "12", "apart": "1"},
    ),
    Example.real(
        "globins",
        say("The first motif is in 35 of them. Its H is the histidine that binds the haem's iron."),
        {"record": "all", "quorum": "35", "max-gap": "3", "apart": "1"},
    ),
    Example.real(
        "ctcf",
        say("A lower quorum finds more of the finger: eight of them also share an L."),
        {"quorum": "8", "max-gap": "9", "apart": "1"},
        say("CTCF, at a quorum of 8"),
    ),
)


def invent(dice: random.Random) -> Example:
    """A few letters come twice, the second time with one changed or with one more."""
    first = letters(dice, "abcde", 4)
    at = dice.randint(1, 2)
    second = first[:at] + letters(dice, "abcde", dice.randint(1, 2)) + first[at + 1 :]
    return Example("", first + letters(dice, "abcde", dice.randint(0, 2)) + second, "")
