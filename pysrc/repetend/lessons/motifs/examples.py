import random
from collections.abc import Iterator

from repetend.algorithms.motifs.census import s_string, t_string
from repetend.algorithms.motifs.covers import Covers, covers_of, unshifted_maximal
from repetend.algorithms.motifs.patterns import Motif, merge_at, occurrences
from repetend.algorithms.motifs.tiling import Strayed, tiling_basis
from repetend.kit.chapter import Example
from repetend.kit.motifs.questions.lineup import MOST_ROWS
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


def invent_pattern(dice: random.Random) -> Example:
    """A pattern with a hole, which can grow past another hole."""
    while True:
        text, start = letters(dice, "AACCT", 11), dice.randrange(9)
        positions = occurrences((text[start], None, text[start + 2]), text)
        grown = merge_at(text, positions).pattern
        if len(positions) in (2, 3) and None in grown and len(grown) - grown.count(None) > 2:
            return Example("", text, "", {"pattern": f"{text[start]}.{text[start + 2]}"})


def invent_stray(dice: random.Random) -> Example:
    """One merge has a witness to find, and the quick test drops another."""
    while True:
        text = letters(dice, "AAACCT", 11)
        if any(len(places) == 1 for _, places in _letters_tested(text, 2)) and any(
            isinstance(event, Strayed) and len(event.merge.pattern) > 1
            for event in tiling_basis(text, 2)
        ):
            return Example("", text, "")


def invent_lopsided(dice: random.Random) -> Example:
    """A motif is irredundant thanks to an occurrence that is not its last."""
    while True:
        text = letters(dice, "AACCT", 10)
        for motif, bare in _letters_tested(text, 2):
            allowed = unshifted_maximal(covers_of(motif, text, 2), text)
            witnesses = _uncovered(motif, allowed)
            if len(witnesses) == 1 and motif.positions[-1] not in witnesses and not bare:
                return Example("", text, "")


def invent_for_three(dice: random.Random) -> Example:
    """With a quorum of 3, a motif has just one witness."""
    while True:
        text = letters(dice, "AAACCT", 10)
        if any(len(places) == 1 for _, places in _letters_tested(text, 3)):
            return Example("", text, "")


def _letters_tested(text: str, quorum: int) -> Iterator[tuple[Motif, set[int]]]:
    """The maximal motifs of the commoner letters, each with its witnesses."""
    for letter in "AC":
        positions = occurrences((letter,), text)
        if quorum < len(positions) <= MOST_ROWS:
            motif = merge_at(text, positions)
            yield motif, _uncovered(motif, covers_of(motif, text, quorum))


def _uncovered(motif: Motif, covers: Covers) -> set[int]:
    return set(motif.positions).difference(*(cover.positions for cover in covers))


def invent_dropped(dice: random.Random) -> Example:
    """Of two letters, so that the basis leaves many motifs out."""
    return Example("", letters(dice, "AT", 10), "")


def invent_long(dice: random.Random) -> Example:
    """Only the chart of the tiling motifs depends on the text."""
    return Example("", letters(dice, "ACGT", 60), "", {"chart": "tiling"})
