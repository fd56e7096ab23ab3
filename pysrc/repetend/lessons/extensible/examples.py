import random

from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say

EXAMPLES = (
    Example(
        say("The paper's string"),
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
    Example(
        say("Every kind of cut"),
        "xabcydxabczwdab",
        say("Branches end under the quorum, or because they can be tightened, filled or extended."),
    ),
)
CUTS_FIRST = (EXAMPLES[-1], *EXAMPLES[:-1])  # The paper's string has hardly any tree.


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "abcde", 10), "")
