from repetend.api import common, motifs
from repetend.kit.budgets import budget_option
from repetend.kit.options import Choice, Phrase, SecondRecord
from repetend.messages import say

WITH = Phrase("with", say("With t"), say("the second string, t"), clears=common.WITH_RECORD.name)
WITH_RECORD = SecondRecord(
    common.WITH_RECORD.name,
    say("With record"),
    say("the record of the second input, which is the first again if no other is given"),
    common.WITH_RECORD.low,
    common.WITH_RECORD.high,
    per_input=True,
    clears=WITH.name,
)
KIND = Choice(
    "kind",
    say("Kind"),
    say("which basis of the common motifs is listed"),
    (("strong", say("strong")), ("weak", say("weak"))),
    default=common.KIND.default,
)
BUDGET = budget_option(motifs.BUDGET)
