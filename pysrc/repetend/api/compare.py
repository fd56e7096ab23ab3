"""`repetend.compare`."""

from typing import TypedDict, cast

from .texts import Symbols
from .through_lessons import solve


class Method(TypedDict):
    name: str
    bits: int
    lossless: bool
    complete: bool
    lost: int
    header: int


class Comparison(TypedDict):
    methods: list[Method]
    left_out: list[str]
    entropy: float


def compare(text: Symbols, *, budget: int | None = None) -> Comparison:
    """The size in bits that each compressor gives."""
    return cast("Comparison", solve("compare", text, {"budget": budget}))
