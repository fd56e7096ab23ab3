import random

from repetend.algorithms.pointers.families import FAMILIES
from repetend.kit.chapter import Example
from repetend.kit.prose import RHYME
from repetend.messages import say, verbatim

LOG = "".join(verbatim(f"gate {gate} is open;") for gate in (7, 12, 9, 3, 25, 8, 41, 6, 10, 5))
QUICK = {"budget": "500000"}  # No budget would let the search for motifs finish on these.

OPENING = Example.real(
    "moby-dick",
    say(
        "Here we take only the first page, and zlib wins. English has few long repeats, so it "
        "pays to give common letters short codes."
    ),
    {"first": "1500", "budget": "100000"},
    say("The first page of Moby-Dick"),
)

EXAMPLES = (
    Example(
        say("A varying field"),
        LOG,
        say(
            "Motifs win. A motif's gap steps over the gate's number, where pointers and rules must "
            "stop and start again."
        ),
    ),
    Example(
        say("A run"),
        "a" * 199 + "b",
        say("Pointers win: one copies nearly every a. Sequitur needs a rule for each doubling."),
        QUICK,
    ),
    Example(
        say("A nested sequence"),
        FAMILIES["fibonacci"](233, 0),
        say(
            "Each part of this text is made of earlier parts, so it needs few pointers and few "
            "rules."
        ),
        QUICK,
    ),
    Example(
        say("A rhyme"),
        RHYME,
        say(
            "Sequitur wins. Whole phrases repeat, but the text is too short for zlib, bz2 and lzma."
        ),
    ),
    Example(
        say("Random DNA"),
        "".join(random.Random(1).choices("ACGT", k=60)),
        say("The fixed-length code wins. Repeats that come by chance are too short to pay."),
    ),
    Example(
        say("Counting in threes"),
        " ".join(str(100_000 + 3 * step) for step in range(170)),
        say("lzma wins. It copies from 7 symbols back again and again, and learns to expect that."),
        {"budget": "100000"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "moby-dick",
        say("Here we take about a chapter, and bz2 wins. The headers no longer matter."),
        {"first": "12000"},
        say("A chapter's worth of Moby-Dick"),
    ),
)


def invent(dice: random.Random) -> Example:
    """Letters of unequal counts, with a phrase that comes back."""
    alphabet = dice.sample("abcdefgh", dice.choice([4, 4, 5, 7, 8, 8]))
    commonest, common = dice.randint(7, 10), dice.randint(3, 5)
    pool = [*alphabet[0] * commonest, *alphabet[1] * common, *alphabet[2:]]
    dice.shuffle(pool)
    start = dice.randrange(len(pool) // 2)
    return Example("", "".join(pool + pool[start : start + dice.randint(3, 5)]), "")
