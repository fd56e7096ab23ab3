"""What the article computes."""

from typing import Any

from repetend.api.sequitur import sequitur
from repetend.inputs.library import content_of

from .drawing.cells import rule_cell

rule = rule_cell
WORDS = content_of("moby-dick").decode().split()


def grammar(text: str | list[str]) -> Any:
    return sequitur(text)


def size(text: str | list[str]) -> int:
    return sum(map(len, grammar(text)["rules"]))


def rule_count(text: str | list[str]) -> int:
    """S is not counted."""
    return len(grammar(text)["rules"]) - 1


def body_lengths(text: str) -> str:
    return " + ".join(str(len(body)) for body in grammar(text)["rules"])
