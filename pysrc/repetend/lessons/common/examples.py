import random

from repetend.algorithms.motifs.common import strong_basis
from repetend.algorithms.steps import result_of
from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say, verbatim

FIRST = Example(
    say("Two words"),
    "BANANA",
    say("Four different merges turn up. Two of them only repeat what the other two say."),
    {"with": "PANAMA"},
)

EXAMPLES = (
    Example(
        say("Two short pieces of DNA"),
        "ATGATC",
        say("AT is common to both, but wherever it lines up, further letters do too."),
        {"with": "ATCATG"},
    ),
    Example(
        say("Two longer pieces of DNA"),
        "ATGATCATG",
        say("AT is in the weak basis. In the strong one, more specific motifs tile it."),
        {"with": "ATCATGATC"},
    ),
    Example(
        say("A reworded phrase"),
        "we saw the old man walk to the sea",
        say("One shift lines up the shared phrase, with don't cares where it was reworded."),
        {"with": verbatim("then the young man ran to the sea"), "words": "1"},
    ),
    Example(
        say("Tiling, with extra places"),
        "ACC",
        say(
            "C is found at 2 in s, and also occurs at 1. It is still in the strong basis, "
            "because nothing covers it at 2."
        ),
        {"with": "AC"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "globins",
        say(
            "Record 13, s, is an orangutan's, and 34, t, a marmoset's. Each holds an atom of "
            "iron. The H of LS∘LH binds it, and the H of HGKKV lies beside its oxygen."
        ),
        {"record": "13", "with-record": "34"},
        say("Two haemoglobin chains"),
    ),
)


def invent(dice: random.Random) -> Example:
    """Some motif of the strong basis has a few occurrences, among which to find its witness."""
    while True:
        s, t = letters(dice, "AACT", 7), letters(dice, "AACT", 7)
        if any(2 < len(one.in_s + one.in_t) < 6 for one in result_of(strong_basis(s, t))):
            return Example("", s, "", {"with": t})
