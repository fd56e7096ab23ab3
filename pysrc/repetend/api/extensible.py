"""`repetend.extensible`."""

from typing import TypedDict, cast

from .texts import Symbols
from .through_lessons import solve


class ExtensibleMotif(TypedDict):
    pattern: str
    spans: list[list[int]]


class ExtensibleMotifs(TypedDict):
    motifs: list[ExtensibleMotif]
    complete: bool


def extensible(
    text: Symbols,
    *,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
) -> ExtensibleMotifs:
    """The maximal motifs whose gaps can stretch."""
    options = {"quorum": quorum, "max-gap": max_gap, "rigid": rigid, "budget": budget}
    return cast("ExtensibleMotifs", solve("extensible", text, options))
