import random

from repetend.algorithms.sequitur.by_hand import greedily, on_paper, size
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.kit.chapter import Example
from repetend.kit.prose import RHYME
from repetend.kit.questions import letters
from repetend.messages import say, verbatim

LONDON_BRIDGE = verbatim(
    "London Bridge is falling down falling down falling down "
    "London Bridge is falling down my fair lady"
)

EXAMPLES = (
    Example(
        say("A bit of everything"),
        "abcdbcabcd",
        say(
            "A digram is two neighbouring symbols. Watch repeated ones become rules, "
            "and one rule be inlined."
        ),
    ),
    Example(
        verbatim("ABCABC"),
        "ABCABC",
        say("A rule starts with two symbols. It grows to ABC when the rule for AB is inlined."),
    ),
    Example(
        say("A reused rule"),
        "abxabyab",
        say("The second ab makes a rule. The third finds that rule ready and reuses it."),
    ),
    Example(
        say("An overlap"),
        "abbbabcbb",
        say("The two bb in bbb overlap, so they make no rule. The second is needed later."),
    ),
    Example(
        say("Nested rules"),
        "abaababaabaababaababa",
        say("Here rules are built from rules. Watch the hierarchy deepen."),
    ),
    Example(
        say("A rhyme, by words"),
        LONDON_BRIDGE,
        say("Each word is a symbol. The rules turn out to be the phrases of the song."),
        {"words": "1"},
    ),
    Example(
        say("A rhyme, by letters"),
        RHYME,
        say("One rule swallows “ease porridge” a letter at a time. Try stepping by main events."),
    ),
    Example(
        say("DNA"),
        "TTAGGGTTAGGGTTAGGGTTAGGG",
        say("Human chromosomes end in TTAGGG, over and over. Sequitur finds that unit unaided."),
    ),
)

BREAKING_EXAMPLES = (
    Example(
        say("No rule utility"),
        "ABCABC",
        say("The rule for AB ends up used once. Nothing removes it now."),
        {"without": "utility"},
    ),
    Example(
        say("No overlap check"),
        "baaab",
        say("The two aa share an a. Watch what replacing both does to the text."),
        {"without": "overlap"},
    ),
    Example(
        say("No whole-rule check"),
        "abxabyab",
        say("The third ab should reuse the rule. Watch it get a new rule instead."),
        {"without": "whole-rule"},
    ),
    Example(
        say("Checking too early"),
        "abab",
        say(
            "The new rule's body is looked up before the two ab are replaced. Watch what it finds."
        ),
        {"without": "early-ban"},
    ),
    Example(
        say("Checking twice"),
        "abab",
        say("Both replacements form the same new digram. Watch it being looked up once for each."),
        {"without": "twice-ban"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "moby-dick",
        say("Sequitur knows no English, yet its rules are names and set phrases."),
        {"words": "1"},
        say("Moby-Dick, by words"),
    ),
    Example.real(
        "moby-dick",
        say("From letters alone it finds words, such as Queequeg."),
        {},
        say("Moby-Dick, by letters"),
    ),
    Example.real("melody", say("The rules are the phrases of the tune. Choose one to hear it.")),
    Example.real(
        "mitochondrion", say("Its rules are all short, because this genome has no long repeat.")
    ),
)

LEVELS = (
    Example(
        say("One good rule"),
        "singingandringing",
        say("One rule is enough to draw level. Which repeat saves the most?"),
    ),
    Example(
        say("Rules inside rules"),
        "tobeornottobeortobeornot",
        say("One rule is not enough here. A repeat may hold a rule, or lie in the body of one."),
    ),
    Example(
        say("Beat Sequitur"),
        "nanabanananabana",
        say("Sequitur cuts this text in a poor place. You can beat it by 3."),
    ),
    Example(
        say("A tempting repeat"),
        "abcaabcabcbacbacbac",
        say("You can win here too, but the longest repeat is not always the best."),
    ),
    Example(
        say("Think ahead"),
        "CTACACTCTACACCGCTCCG",
        say("Taking the largest saving each time will not win this one. Something else will."),
    ),
)


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "aabc", 14), "")


def invent_broken(dice: random.Random) -> Example:
    """A few random letters, round a shape that needs the check."""
    shapes = {
        "utility": ["012.012", "01.012.012", "012.12.012"],
        "overlap": ["000", "01.010101", "01.222"],
        "whole-rule": ["01.01.01", "012.012.12.12", "01.23.01.23.23"],
        "early-ban": ["01.01", "012.12"],
        "twice-ban": ["0101", "012012", "01.01.2323"],
    }
    without, names = dice.choice(list(shapes)), dice.sample("abcd", 4)
    fillers = iter(dice.sample("uvwxyz", 6))
    shape = "." * dice.randint(0, 2) + dice.choice(shapes[without])
    text = "".join(next(fillers) if sign == "." else names[int(sign)] for sign in shape)
    return Example("", text, "", {"without": without})


def invent_level(dice: random.Random) -> Example:
    """A few made-up words in a row, on which Sequitur can be beaten."""
    while True:
        words = [letters(dice, "abcd", dice.randint(2, 4)) for _ in range(3)]
        text = "".join(dice.choices(words, k=7))[:22]
        rival = on_paper(result_of(Sequitur().parse(text)))
        if len(set(text)) > 2 and size(greedily({0: tuple(text)})) < size(rival):
            return Example("", text, "")
