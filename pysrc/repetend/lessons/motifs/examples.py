import random

from repetend.algorithms.motifs.census import s_string, t_string
from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say

EXAMPLES = (
    Example(
        say("The paper's string"),
        "CACACATACATAC",
        say(
            "The paper leaves out the one-letter motif C. With it there are 6 merges, 8 "
            "irredundant and 4 primitive motifs, not 5, 7 and 3."
        ),
        {"pattern": "TAC"},
    ),
    Example(
        say("Primitive, yet no merge"),
        "CACACATACACAC",
        say("AC is primitive because nothing more specific starts at 11, but no shift gives it."),
        {"pattern": "AC"},
    ),
    Example(
        "COMMITTEE",
        "COMMITTEE",
        say("Three doubled letters make one motif, M∘∘T∘E. T∘E is only a part of it."),
        {"pattern": "T.E"},
    ),
    Example(
        say("Two quorums"),
        "ACAAATAAAAA",
        say(
            "The bases for quorums 2 and 3 share no motif. The paper lists three motifs for "
            "quorum 3, and counts from 1 here. There are six."
        ),
        {"pattern": "AA..A"},
    ),
    Example(
        say("AᵏTAᵏ, with k = 4"),
        t_string(4),
        say(
            "There are 2ᵏ − 1 = 15 maximal motifs; the paper's 2ᵏ⁻² is a lower bound, from one "
            "family. Four are tiling."
        ),
        {"pattern": "A.A"},
    ),
    Example(
        "s₇",
        s_string(7),
        say("42 motifs are irredundant and 7 are tiling. The paper prints s₇ one A short."),
        {"pattern": "A..AAAA"},
    ),
    Example(
        say("DNA with a planted site"),
        "GTATAATCCGTAGAATGCTACAAT",
        say(
            "TA∘AAT is planted three times. At a quorum of 3 it stands out from the chance matches."
        ),
        {"quorum": "3", "pattern": "AAT"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "mitochondrion",
        say(
            "With age, some copies lose the 4,977 bases from one ACCTCCCTCACCA to the next. That "
            "is the “common deletion”, and its repeat is among the first five runs."
        ),
    ),
    Example.real(
        "ctcf",
        say(
            "The runs RPHKC and GEKPY each lead into two fingers. Look for the pair of Cs that "
            "lines up there."
        ),
    ),
    Example.real(
        "melody",
        say(
            "The longest run is a phrase that the tune sings twice in a row. Choose it to hear it."
        ),
    ),
)

QUORUM_K = 7
CHART_TITLES = {
    "maximal": say("Maximal motifs of AᵏTAᵏ"),
    "irredundant": say("Irredundant motifs of sₖ"),
    "tiling": say("Tiling motifs of your text"),
    "quorum": say("Tiling motifs against the quorum"),
}
COUNT_EXAMPLES = tuple(
    Example(CHART_TITLES[chart], text, watch, {"chart": chart})
    for chart, text, watch in (
        (
            "maximal",
            t_string(4),
            say("The scale is logarithmic, so a straight line is exponential growth."),
        ),
        (
            "irredundant",
            s_string(7),
            say("Watch the count cross n − 1, which bounds the tiling basis."),
        ),
        (
            "tiling",
            "GCTAGGATCCATTGACGTTAGCAATGCCGTACTTAGGCATCGATTACGGCATAGCTTGCA",
            say("This chart alone uses the text in the box. Try AAAAAAAAAA too."),
        ),
        (
            "quorum",
            t_string(QUORUM_K),
            say("Here k = 7 and n = 15. Up to q = 4, the count is C(k, q − 1)."),
        ),
    )
)


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "AACCT", 10), "")
