"""The option that limits a search, and what to say when it ran out."""

from ...frames import Link, Rich
from .options import Integer

LARGEST = 10**10


def budget_option(default: int) -> Integer:
    explained = "the most operations that a search may take"
    return Integer("budget", "Budget", explained, 1, LARGEST, default=str(default))


def partial(budget: int) -> Rich:
    raised = {"budget": str(min(4 * budget, LARGEST)), "step": "end"}
    return ("The work budget ran out, so this is partial. ", Link("Raise the budget", raised), ". ")


PARTIAL = " The work budget ran out, so the answer is partial. Raise it with --budget."
