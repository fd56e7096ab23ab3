import random

from repetend.algorithms.pointers.families import FAMILIES
from repetend.kit.chapter import Example
from repetend.kit.prose import RHYME
from repetend.messages import say, verbatim

LOG = "".join(verbatim(f"gate {gate} is open;") for gate in (7, 12, 9, 3, 25, 8, 41, 6, 10, 5))
QUICK = {"budget": "500000"}  # No budget would let the search for motifs finish on these.

EXAMPLES = (
    Example(
        say("A varying field"),
        LOG,
        say(
            "A motif's gap steps over the field, where pointers and rules must stop and start "
            "again."
        ),
    ),
    Example(
        say("A run"),
        "a" * 199 + "b",
        say("One pointer covers the whole run. Sequitur needs a rule for each doubling."),
        QUICK,
    ),
    Example(
        say("A nested sequence"),
        FAMILIES["fibonacci"](233, 0),
        say(
            "The Fibonacci word needs few pointers and few rules, because each part is made of "
            "earlier parts."
        ),
        QUICK,
    ),
    Example(
        say("A rhyme"),
        RHYME,
        say("Whole phrases repeat, but the text is too short for the standard compressors."),
    ),
    Example(
        say("Random DNA"),
        "".join(random.Random(1).choices("ACGT", k=60)),
        say("Chance repeats are too short to pay, so two bits for each base is hard to beat."),
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "moby-dick",
        say("On a text of this length the headers no longer matter, and the standard tools win."),
        {"first": "12000"},
        say("A chapter's worth of Moby-Dick"),
    ),
)
