import random

from repetend.kit.chapter import Example
from repetend.messages import say, verbatim

SENTENCES = verbatim(
    "cat: the cat sat on the warm mat\n"
    "old dog: the old dog sat on the warm rug\nowl: six owls fly by night"
)
FIVE = verbatim(
    "cat: the cat sat on the warm mat\n"
    "dog: the dog sat on the warm rug\n"
    "rain: rain falls softly in spring\n"
    "snow: snow falls softly in winter\n"
    "fox: the fox sat in winter snow"
)
WORDS = verbatim("red green stone river bird night under seven milk jump quick house").split()

PAIRS = (
    Example(
        say("Three sentences"),
        SENTENCES,
        say("The first two share a phrase, and the third is unlike them. Try all three pairs."),
    ),
    Example(
        say("Where it fails"),
        verbatim(
            "big: the big dog is quick\nlarge: a large hound runs fast\npig: the big pig is sick"
        ),
        say("These two mean the same, but a compressor sees only spelling. Try the next pair."),
    ),
    Example.real(
        "languages",
        say("Many words of Spanish are nearly those of Portuguese."),
        {"pair": "7,9"},
        say("Spanish and Portuguese"),
    ),
    Example.real(
        "mammals",
        say("The long shared stretches come in the same order in both."),
        title=say("Human and chimpanzee"),
    ),
)

ON_PAPER = Example(
    say("Five sentences"),
    FIVE,
    say("Few enough to do on paper. The fox has something in common with both pairs."),
)
HAIL = Example(
    say("Five sentences"),
    FIVE,
    say("Few enough to do on paper. See which stretches each known text can supply."),
    {"unknown": verbatim("hail falls softly in spring")},
)

TREES = (
    Example.real("languages", say("Look for the Slavic, Finnic, Germanic and Romance groups.")),
    Example.real(
        "mammals", say("The apes find each other, and so do the seals, and the mouse and rat.")
    ),
    ON_PAPER,
    Example.real(
        "mammals",
        say("The last step sets the tree of a second compressor beside it. Where do they differ?"),
        {"against": "zlib"},
        say("Mammals, beside zlib"),
    ),
)

UNKNOWNS = (
    Example.real(
        "languages",
        say("The sentence is Dutch, and is no part of the known Dutch text."),
        {
            "unknown": verbatim(
                "de kinderen hebben een nieuwe school gekregen en zijn er heel blij mee"
            )
        },
        say("A sentence"),
    ),
    Example.real(
        "languages",
        say("Many languages have this word."),
        {"unknown": verbatim("hotel")},
        say("Too short to tell"),
    ),
    Example.real(
        "languages",
        say("The sentence is Norwegian, so the best that can be found is a relative."),
        {
            "unknown": verbatim(
                "det er viktig for alle mennesker at de har en venn som de kan snakke med"
            )
        },
        say("A language that is missing"),
    ),
    HAIL,
)


def invent(dice: random.Random) -> Example:
    """Each text is an earlier one with some words changed, so they have a family tree."""
    texts = [dice.sample(WORDS, 5)]
    while len(texts) < 6:
        kept = dice.choice(texts)[: dice.randint(1, 4)]
        texts.append([*kept, *dice.sample(WORDS, dice.randint(4, 6) - len(kept))])
    unknown, *known = map(" ".join, dice.sample(texts, len(texts)))
    lines = (f"{name}: {text}" for name, text in zip("ABCDE", known, strict=True))
    return Example(say("A random family"), "\n".join(lines), "", {"unknown": unknown})


def invent_pair(dice: random.Random) -> Example:
    """They share some words, and one is longer, so it matters which size we divide by."""
    words, shared = dice.sample(WORDS, 7), dice.randint(1, 3)
    short, long = words[: shared + 1], [words[4], *words[:shared], *words[5:]]
    x, y = map(" ".join, dice.sample([short, long], 2))
    return Example(say("A random pair"), f"A: {x}\nB: {y}", "")
