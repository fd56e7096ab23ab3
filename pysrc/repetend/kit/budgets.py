"""The option that limits a search, and what to say when it ran out."""

from repetend.api.arguments import LARGEST_BUDGET, Whole
from repetend.frames import Link, Rich
from repetend.messages import say

from .options import Integer


def budget_option(budget: Whole) -> Integer:
    return Integer.of(budget, say("Budget"), say("the most operations that a search may take"))


def ran_out(budget: int) -> Rich:
    """For the page, where a link raises the budget."""
    raised = {"budget": str(min(4 * budget, LARGEST_BUDGET)), "step": "end"}
    remedy = Link(say("Raise the budget"), raised)
    return say("The work budget ran out, so this is partial. {remedy}.", remedy=remedy)


RAN_OUT = say("The work budget ran out, so the answer is partial. Raise it with --budget.")
