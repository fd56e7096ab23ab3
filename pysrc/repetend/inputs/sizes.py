"""How a number of symbols is worded, in each unit."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from repetend.errors import InputError
from repetend.messages import passage, say, say_n

Noun = Literal["characters", "words", "bytes", "letters", "symbols"]


class TooLongError(InputError):
    def __init__(self, limit: int, noun: Noun, offer: str = "") -> None:
        size = size_of(limit, noun)
        cause = say("The input is longer than the limit of {size}.", size=size)
        super().__init__(passage(cause, offer))
        self.limit = limit
        self.noun: Noun = noun


@contextmanager
def offering(switch: str, higher: int) -> Iterator[None]:
    """When an input is too long, name the switch that would raise the limit."""
    try:
        yield
    except TooLongError as error:
        if error.limit >= higher:
            raise
        offer = say("With the option {name}, the limit is {limit}.", name=switch, limit=higher)
        raise TooLongError(error.limit, error.noun, offer) from None


def size_of(n: int, noun: Noun) -> str:
    match noun:
        case "characters":
            return say_n("{n} character", "{n} characters", n)
        case "words":
            return say_n("{n} word", "{n} words", n)
        case "bytes":
            return say_n("{n} byte", "{n} bytes", n)
        case "letters":
            return say_n("{n} letter", "{n} letters", n)
        case "symbols":
            return say_n("{n} symbol", "{n} symbols", n)


def first_of(n: int, noun: Noun) -> str:
    match noun:
        case "characters":
            return say_n("the first character", "the first {n} characters", n)
        case "words":
            return say_n("the first word", "the first {n} words", n)
        case "bytes":
            return say_n("the first byte", "the first {n} bytes", n)
        case "letters":
            return say_n("the first letter", "the first {n} letters", n)
        case "symbols":
            return say_n("the first symbol", "the first {n} symbols", n)
