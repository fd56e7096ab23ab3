"""`repetend.sequitur`."""

from typing import TypedDict

from repetend.algorithms.steps import result_of
from repetend.engines.sequitur.ropes import grammar_of

from .texts import Symbols, text_of

LIMIT = 1_000_000


class Grammar(TypedDict):
    rules: list[list[str | int]]
    size: int


def sequitur(text: Symbols) -> Grammar:
    """The bodies of Sequitur's rules, S first. A terminal is a str, and a rule is its index."""
    rules = result_of(grammar_of(text_of(text, LIMIT).symbols))
    return {"rules": rules, "size": sum(map(len, rules))}
