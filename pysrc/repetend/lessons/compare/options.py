from repetend.api import compare
from repetend.kit.budgets import budget_option

BUDGET = budget_option(compare.BUDGET)
