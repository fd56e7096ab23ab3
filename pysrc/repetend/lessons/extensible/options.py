from repetend.api.arguments import budget_of
from repetend.engines.extensible.patterns import Rules
from repetend.kit.budgets import budget_option
from repetend.kit.options import Integer, Settings, Switch

QUORUM = Integer(
    "quorum", "Quorum K", "the fewest places where a motif starts", 2, 5000, default="2"
)
MAX_GAP = Integer("max-gap", "Gap D", "the most symbols that one gap may hide", 0, 50, default="2")
RIGID = Switch("rigid", "Rigid", "allow dots, but no dashes")
BUDGET = budget_option(budget_of(20_000_000))


def rules_from(settings: Settings) -> Rules:
    return Rules(settings[QUORUM], settings[MAX_GAP], settings[RIGID])
