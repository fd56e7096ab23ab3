from ..kit.lesson import Example
from ..kit.prose import RHYME

LONDON_BRIDGE = (
    "London Bridge is falling down falling down falling down "
    "London Bridge is falling down my fair lady"
)

EXAMPLES = (
    Example(
        "A bit of everything",
        "abcdbcabcd",
        "A digram is two neighbouring symbols. Watch repeated ones become rules, "
        "and one rule dissolve.",
    ),
    Example(
        "ABCABC",
        "ABCABC",
        "A rule starts with two symbols. It grows to ABC when the rule for AB is inlined.",
    ),
    Example(
        "A reused rule",
        "abxabyab",
        "The second ab makes a rule. The third finds that rule ready and reuses it.",
    ),
    Example(
        "An overlap",
        "abbbabcbb",
        "The two bb in bbb overlap, so they make no rule. The second is needed later.",
    ),
    Example(
        "Nested rules",
        "abaababaabaababaababa",
        "In the Fibonacci word, rules are built from rules. Watch the hierarchy deepen.",
    ),
    Example(
        "A rhyme, by words",
        LONDON_BRIDGE,
        "Each word is a symbol. The rules turn out to be the phrases of the song.",
        {"words": "1"},
    ),
    Example(
        "A rhyme, by letters",
        RHYME,
        "One rule swallows “ease porridge” a letter at a time. Try stepping by main events.",
    ),
    Example(
        "DNA",
        "TTAGGGTTAGGGTTAGGGTTAGGG",
        "Human chromosomes end in TTAGGG, over and over. Sequitur finds that unit unaided.",
    ),
)

BREAKING_EXAMPLES = (
    Example(
        "No rule utility",
        "ABCABC",
        "The rule for AB ends up used once. Nothing removes it now.",
        {"without": "utility"},
    ),
    Example(
        "No overlap check",
        "baaab",
        "The two aa share an a. Watch what replacing both does to the text.",
        {"without": "overlap"},
    ),
    Example(
        "No whole-rule check",
        "abxabyab",
        "The third ab should reuse the rule. Watch it get a new rule instead.",
        {"without": "whole-rule"},
    ),
)
