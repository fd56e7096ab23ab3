from repetend.api import extensible
from repetend.kit.budgets import budget_option
from repetend.kit.extensible import MAX_GAP, QUORUM, RIGID

RULES = (QUORUM, MAX_GAP, RIGID)
BUDGET = budget_option(extensible.BUDGET)
