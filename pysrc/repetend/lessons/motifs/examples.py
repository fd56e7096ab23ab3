import random

from repetend.algorithms.motifs.census import s_string, t_string
from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say

FIRST = Example(
    say("Eight letters of DNA"),
    "AAAATATA",
    say(
        "Keep an eye on A∘A, which occurs four times. You can follow this text "
        "through the first six chapters."
    ),
    {"pattern": "TA"},
)

EXAMPLES = (
    Example(
        say("Thirteen letters of DNA"),
        "CACACATACATAC",
        say(
            "Two long motifs, CACA∘A∘A∘A and CA∘ACATAC, account for everything that "
            "repeats in this text."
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
            "The tiling bases for quorums 2 and 3 share no motif. The second is the "
            "larger, with six."
        ),
        {"pattern": "AA..A"},
    ),
    Example(
        say("AᵏTAᵏ, with k = 4"),
        t_string(4),
        say("Four As, a T, and four more As have 15 maximal motifs. Only four are tiling."),
        {"pattern": "A.A"},
    ),
    Example(
        "s₇",
        s_string(7),
        say(
            "This text was built to have a large irredundant basis: 42 motifs are "
            "irredundant, and only 7 are tiling."
        ),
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
            "That is the DNA of a cell's power plant. With age, it can lose the 4,977 letters "
            "from one ACCTCCCTCACCA to the next. To see that repeat, choose the row with shift "
            "4,977."
        ),
    ),
    Example.real(
        "ctcf",
        say(
            "The runs RPHKC and GEKPY each lead into two of the “fingers” with which it "
            "grips DNA. Look for the pair of Cs that lines up there."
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
    "maximal": say("All maximal motifs, and the basis"),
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
            say(
                "The texts are AATAA, AAATAAA and so on, and the box shows one of them. Each "
                "step up the scale multiplies, so steady doubling draws a straight line."
            ),
        ),
        (
            "irredundant",
            s_string(7),
            say(
                "The texts are s₅ to s₉, and the box shows s₇. Watch the irredundant basis "
                "cross n − 1, which the tiling basis can never do."
            ),
        ),
        (
            "tiling",
            "GCTAGGATCCATTGACGTTAGCAATGCCGTACTTAGGCATCGATTACGGCATAGCTTGCA",
            say("This chart alone uses the text in the box. Try AAAAAAAAAA too."),
        ),
        (
            "quorum",
            t_string(QUORUM_K),
            say(
                "The text is seven As, a T and seven more As, so k = 7 and n = 15. Only the "
                "quorum changes."
            ),
        ),
    )
)


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "AACCT", 10), "")
