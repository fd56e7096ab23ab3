"""The forms that a typed or pointed answer can take, and how each is read."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from repetend.frames import Cell, Rich
from repetend.inputs.numbers import FULL_WIDTH, exact_number
from repetend.messages import say

from .prose import listed

Answer = TypeVar("Answer")
Stretch = tuple[int, int]  # its first place and its last


class RefusedError(Exception):
    """An answer that cannot be understood, or a move that is not allowed."""

    def __init__(self, why: Rich) -> None:
        self.why = why


@dataclass(frozen=True)
class Form(Generic[Answer]):
    how: str  # tells the reader how to give the answer
    read: Callable[[str], Answer]  # raises `RefusedError`
    write: Callable[[Answer], str] = str
    agrees: Callable[[Answer, Answer], bool] = lambda given, right: given == right
    numeric: bool = False


def quoted(typed: str) -> Cell:
    """What the reader typed, as a cell, so that it is never taken for our own words."""
    return Cell(typed if len(typed) <= 24 else typed[:23] + "…", "pattern")


def read_whole(typed: str, low: int, high: int) -> int:
    grouped = re.fullmatch(r"\s*[1-9]\d{0,2}(,\d{3})+\s*", typed)
    number = exact_number(typed.replace(",", "") if grouped else typed)
    if number is None or number.denominator != 1 or not low <= number <= high:
        raise RefusedError(
            say(
                "{typed} is not a whole number from {low} to {high}.",
                typed=quoted(typed),
                low=low,
                high=high,
            )
        )
    return int(number)


def read_stretch(typed: str, low: int, high: int) -> Stretch:
    ends = re.fullmatch(r"\s*(\d{1,9})(?:[^\d]{1,6}(\d{1,9}))?\s*", typed.translate(FULL_WIDTH))
    if not ends:
        raise RefusedError(
            say(
                "{typed} is not a stretch. Give its first position and its last, as in 3-7.",
                typed=quoted(typed),
            )
        )
    first, last = sorted(read_whole(end, low, high) for end in (ends[1], ends[2] or ends[1]))
    return first, last


def whole(low: int, high: int, how: str = "") -> Form[int]:
    return Form(
        how or say("Type a whole number."),
        lambda typed: read_whole(typed, low, high),
        numeric=low >= 0,
    )


def position(low: int, high: int) -> Form[int]:
    return whole(low, high, say("Point at it in the picture, or type its position."))


def near(within: float, decimals: int, how: str = "") -> Form[float]:
    """Any number that is at most `within` from the right one is right too."""

    def read(typed: str) -> float:
        grouped = re.fullmatch(r"\s*[1-9]\d{0,2}(,\d{3})+(\.\d+)?\s*", typed)
        number = exact_number(typed.replace(",", "") if grouped else typed)
        if number is None or abs(number) > 10**12:
            raise RefusedError(
                say("{typed} is not a number. Write it like 0.25 or 1/4.", typed=quoted(typed))
            )
        return float(number)

    return Form(
        how or say("Type a number or a fraction. It may be {within:g} off.", within=within),
        read,
        lambda number: f"{number:.{decimals}f}",
        lambda given, right: abs(given - right) <= within + 1e-9,
    )


def stretch(low: int, high: int) -> Form[Stretch]:
    return Form(
        say(
            "Drag over it, or choose its first symbol and then its last. Or type their "
            "positions, as in 3-7."
        ),
        lambda typed: read_stretch(typed, low, high),
        lambda ends: f"{ends[0]}-{ends[1]}",
    )


def one_of(things: Mapping[str, Answer], how: str) -> Form[Answer]:
    """Things in the picture, each under the name that the picture shows for it."""

    def read(typed: str) -> Answer:
        alike = [name for name in things if name.casefold() == typed.strip().casefold()]
        for name in (typed, typed.strip(), *(alike if len(alike) == 1 else ())):
            if name in things:
                return things[name]
        names = listed([quoted(name) for name in things], 8)
        raise RefusedError(say("{typed} is none of {names}.", typed=quoted(typed), names=names))

    return Form(how, read, lambda thing: next(name for name in things if things[name] == thing))


def bits(most: int = 40) -> Form[str]:
    def read(typed: str) -> str:
        joined = "".join(typed.translate(FULL_WIDTH).split())
        if not re.fullmatch(f"[01]{{1,{most}}}", joined):
            raise RefusedError(
                say(
                    "{typed} is not a string of at most {most} bits. Use only 0 and 1.",
                    typed=quoted(typed),
                    most=most,
                )
            )
        return joined

    return Form(say("Type the bits."), read, numeric=True)
