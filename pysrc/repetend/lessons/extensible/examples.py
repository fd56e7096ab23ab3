from repetend.kit.chapter import Example

EXAMPLES = (
    Example(
        "The paper's string",
        "abzdabyxd",
        "One symbol lies between the first b and d, and two between the second. A dash fits both.",
    ),
    Example(
        "A varying word",
        "the red fox ran then the big old fox ran but the fox hid",
        "One word varies, or two. The dash stretches over either, but never over none.",
        {"words": "1"},
    ),
    Example(
        "A protein-like family",
        "CPHKC/CAEHRC/CGHWC",
        "Three made-up chains keep C, H and C. One has a letter inserted, which only a "
        "dash allows.",
        {"quorum": "3"},
    ),
    Example(
        "The family, rigid",
        "CPHKC/CAEHRC/CGHWC",
        "Without dashes, the inserted letter breaks the family's motif in two.",
        {"quorum": "3", "rigid": "1"},
    ),
    Example(
        "Every kind of cut",
        "xabcydxabczwdab",
        "Branches end under the quorum, or because they can be tightened, filled or extended.",
    ),
)
