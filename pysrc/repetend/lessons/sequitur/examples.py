import random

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


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "aabc", 14), "")
