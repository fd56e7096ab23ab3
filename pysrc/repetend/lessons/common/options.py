from repetend.api import common, motifs
from repetend.kit.budgets import budget_option
from repetend.kit.options import Choice, Phrase
from repetend.messages import say

WITH = Phrase("with", say("With"), say("the second string"))
KIND = Choice(
    "kind",
    say("Kind"),
    say("strong or weak"),
    (("strong", say("strong")), ("weak", say("weak"))),
    default=common.KIND.default,
)
BUDGET = budget_option(motifs.BUDGET)
