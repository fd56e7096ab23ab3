import random

from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say, verbatim

EXAMPLES = (
    Example(
        say("The paper's first pair"),
        "ATGATC",
        say("AT is common to both, but wherever it lines up, further letters do too."),
        {"with": "ATCATG"},
    ),
    Example(
        say("The paper's second pair"),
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
            "C also occurs at a place that its own shift did not give. The paper's shortcut would "
            "drop it, but by the definition it is tiling."
        ),
        {"with": "AC"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "globins",
        say(
            "An orangutan's α chain and a marmoset's β chain each hold a haem. The H of HGKKV "
            "lies beside its oxygen, and the H of LS∘LH binds its iron."
        ),
        {"record": "13", "with-record": "34"},
        say("Two haemoglobin chains"),
    ),
)


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "AACT", 7), "", {"with": letters(dice, "AACT", 7)})
