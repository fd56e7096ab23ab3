"""`repetend.common`."""

from typing import Literal, NotRequired, TypedDict, cast

from .texts import Symbols
from .through_lessons import solve


class CommonMotif(TypedDict):
    pattern: str
    positions: list[list[int]]
    pairs: NotRequired[list[list[int]]]


class CommonMotifs(TypedDict):
    motifs: list[CommonMotif]
    complete: bool


def common(
    text: Symbols,
    other: Symbols,
    *,
    kind: Literal["strong", "weak"] = "strong",
    budget: int | None = None,
) -> CommonMotifs:
    """A basis of the motifs that occur in both strings."""
    return cast("CommonMotifs", solve("common", text, {"kind": kind, "budget": budget}, other))
