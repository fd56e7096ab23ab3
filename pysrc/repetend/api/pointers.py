"""`repetend.pointers`."""

from collections.abc import Iterable
from typing import TypedDict

from repetend.algorithms.pointers.encoder import Token
from repetend.algorithms.steps import result_of
from repetend.engines.pointers.search import written

from .arguments import Whole, switched_on
from .texts import Symbols, text_of

LIMIT = 1_000_000
MIN_LENGTH = Whole("min-length", 1, LIMIT, 4)


class Encoded(TypedDict):
    tokens: list[str | list[int]]
    stream: str
    bits: int


def pointers(text: Symbols, *, min_length: int = 4, thrifty: bool = False) -> Encoded:
    """Literals and [distance, length] pointers to the longest, most recent earlier copies."""
    b, is_thrifty = MIN_LENGTH.checked(min_length), switched_on("thrifty", thrifty)
    tokens, stream = result_of(written(text_of(text, LIMIT).symbols, b, thrifty=is_thrifty))
    return {"tokens": entries(tokens), "stream": stream.bits(), "bits": stream.size}


def entries(tokens: Iterable[Token]) -> list[str | list[int]]:
    return [token if isinstance(token, str) else list(token) for token in tokens]
