"""`repetend.motifs`."""

from typing import Literal, NotRequired, TypedDict, cast

from .texts import Symbols
from .through_lessons import solve


class Motif(TypedDict):
    pattern: str
    positions: list[int]
    shifts: NotRequired[list[int] | list[list[int]]]


class Motifs(TypedDict):
    motifs: list[Motif]
    complete: bool


def motifs(
    text: Symbols,
    *,
    kind: Literal["tiling", "primitive", "irredundant", "maximal", "merges"] = "tiling",
    quorum: int = 2,
    budget: int | None = None,
) -> Motifs:
    """A basis of the motifs with don't cares, or all maximal motifs, or the merges."""
    return cast("Motifs", solve("motifs", text, {"kind": kind, "quorum": quorum, "budget": budget}))
