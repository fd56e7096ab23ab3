from repetend.algorithms.extensible.patterns import Rules
from repetend.api import extensible
from repetend.inputs import Text
from repetend.kit.budgets import budget_option
from repetend.kit.extensible import MAX_GAP, QUORUM, RIGID, rules_from
from repetend.kit.options import Choice, Settings, Switch
from repetend.messages import say

APART = Switch(
    "apart", say("Apart"), say("let the quorum count only occurrences that do not overlap")
)
RULES = (QUORUM, MAX_GAP, RIGID, APART)
BUDGET = budget_option(extensible.BUDGET)
SORT = Choice(
    extensible.SORT.name,
    say("Sort"),
    say("the order of the motifs: pattern, or information, which puts the best first"),
    (("pattern", say("By pattern")), ("information", say("By information"))),
    default=extensible.SORT.default,
)


def rules_for(text: Text, settings: Settings) -> Rules:
    return extensible.for_search(rules_from(settings), text, apart=settings[APART])
