from repetend.api import motifs
from repetend.kit.budgets import budget_option
from repetend.kit.options import Choice, Integer, Phrase, Switch
from repetend.messages import say

from .examples import CHART_TITLES

QUORUM = Integer.of(motifs.QUORUM, say("Quorum"), say("the fewest occurrences of a motif"))
BUDGET = budget_option(motifs.BUDGET)
KIND = Choice(
    "kind",
    say("Kind"),
    say("which motifs are listed"),
    (
        ("tiling", say("tiling")),
        ("primitive", say("primitive")),
        ("irredundant", say("irredundant")),
        ("maximal", say("maximal")),
        ("merges", say("merges")),
    ),
    default=motifs.KIND.default,
)
PATTERN = Phrase(
    "pattern",
    say("Pattern"),
    say("the pattern to grow; . is a don't care and \\. a full stop"),
    per_input=True,
)
REVERSE = Switch("reverse", say("Reverse"), say("read the text backwards"))
CHART = Choice(
    "chart", say("Chart"), say("what is counted"), tuple(CHART_TITLES.items()), default="maximal"
)
