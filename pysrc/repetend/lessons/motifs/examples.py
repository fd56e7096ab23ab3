from repetend.engines.motifs.families import s_string, t_string
from repetend.kit.chapter import Example

EXAMPLES = (
    Example(
        "The paper's string",
        "CACACATACATAC",
        "The paper leaves out the one-letter motif C. With it there are 6 merges, 8 irredundant "
        "and 4 primitive motifs, not 5, 7 and 3.",
        {"pattern": "TAC"},
    ),
    Example(
        "Primitive, yet no merge",
        "CACACATACACAC",
        "AC is primitive because nothing longer starts at 11, but no shift gives it.",
        {"pattern": "AC"},
    ),
    Example(
        "COMMITTEE",
        "COMMITTEE",
        "Three doubled letters make one motif, M∘∘T∘E. T∘E is only a part of it.",
        {"pattern": "T.E"},
    ),
    Example(
        "Two quorums",
        "ACAAATAAAAA",
        "The bases for quorums 2 and 3 share no motif. The paper lists three motifs for quorum 3, "
        "and counts from 1 here. There are six.",
        {"pattern": "AA..A"},
    ),
    Example(
        "AᵏTAᵏ, with k = 4",
        t_string(4),
        "There are 2ᵏ − 1 = 15 maximal motifs; the paper's 2ᵏ⁻² counts one family. Four "
        "are tiling.",
        {"pattern": "A.A"},
    ),
    Example(
        "s₇",
        s_string(7),
        "42 motifs are irredundant and 7 are tiling. The paper prints s₇ one A short.",
        {"pattern": "A..AAAA"},
    ),
    Example(
        "DNA with a planted site",
        "GTATAATCCGTAGAATGCTACAAT",
        "TA∘AAT is planted three times. At a quorum of 3 it stands out from the chance matches.",
        {"quorum": "3", "pattern": "AAT"},
    ),
)
